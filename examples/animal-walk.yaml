# A foraging animal on a grid mostly keeps its heading, sometimes turns, and seldom turns back. It starts facing east.
name: Correlated walk in the plane
process:
  type: markov
  dimensions: 2
  steps: 8
  states: [east, north, west, south]
  from: east
  values: [[1, 0], [0, 1], [-1, 0], [0, -1]]
  transitions:
    - [0.65, 0.15, 0.05, 0.15]
    - [0.15, 0.65, 0.15, 0.05]
    - [0.05, 0.15, 0.65, 0.15]
    - [0.15, 0.05, 0.15, 0.65]
estimate:
  - {type: expectation, function: x1} # how far east it gets
  - {type: expectation, function: sqrt(x1^2 + x2^2)} # how far from its den
accuracy: {error: 0.05}
seed: 7
