# An infection in a ward of 12, where s people are ill. In a step one recovers, nothing happens, or one falls ill.
name: SIS epidemic
process:
  type: state-dependent
  steps: 30
  start: 2
  values: [-1, 0, 1]
  probabilities:
    - 0.04 * s
    - 1 - 0.04 * s - 0.01 * s * (12 - s)
    - 0.01 * s * (12 - s)
estimate:
  - {type: distribution}
seed: 7
