# The paper's correlated walk: its characteristic function at 201 frequencies, in 402 circuits.
name: The paper's correlated walk
process:
  type: correlated-walk
  values: [-1, 1]
  p: [1/2, 2/3, 5/6, 1]
  q: [1/2, 1/3, 1/6, 0]
estimate:
  - {type: characteristic-function, period: 100, order: 100}
shots: 32768
seed: 7
