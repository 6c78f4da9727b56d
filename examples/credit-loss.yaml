# The yearly loss, in millions, of 50 loans whose defaults cluster: after one default the next is likelier.
# Each loan performs, defaults with half recovered, or defaults with nothing recovered.
name: Value at risk of a loan book
process:
  type: markov
  steps: 50
  values: [0, 1, 2]
  initial: [96%, 3%, 1%]
  transitions:
    - [97%, 2%, 1%]
    - [75%, 15%, 10%]
    - [70%, 15%, 15%]
estimate:
  - {type: quantile, levels: [95%, 99%]}
  - {type: probability, atMost: [0, 5, 10]}
shots: 200_000
seed: 7
