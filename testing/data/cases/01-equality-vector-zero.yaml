# Thirty policies, four kinds of claim: the chance of exactly one claim of the first kind.
process:
  type: independent
  dimensions: 4
  steps: 30
  values: [[0, 0, 0, 0], [1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]
  probabilities: [0.8, 0.05, 0.05, 0.05, 0.05]
estimate: [{type: expectation, function: "x1 == 1"}]
seed: 1
