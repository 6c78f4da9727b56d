# The loss, in dollars, of twelve loans that default independently. Each quantity has its own accuracy.
name: Tail risk of a loan book
process:
  type: independent
  values:
    [[0, 250000], [0, 400000], [0, 150000], [0, 900000], [0, 350000], [0, 600000],
     [0, 200000], [0, 750000], [0, 300000], [0, 500000], [0, 1200000], [0, 450000]]
  probabilities: [95%, 5%]
estimate:
  - {type: mean, accuracy: 2000}
  - {type: probability, atLeast: [1000000], accuracy: 0.002}
  - {type: quantile, levels: [95%, 99%], accuracy: {relative: 5%}}
  - {type: expected-shortfall, levels: [99%], accuracy: {relative: 3%}}
  - {type: expectation, function: x, given: x > 0, accuracy: {relative: 1%}}
seed: 7
