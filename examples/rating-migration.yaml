# Where a bond that is rated BBB today stands in five years, and the coupons that it pays until then. The figures are made up.
name: Rating migration
process:
  type: markov
  steps: 5
  states: [A, BBB, BB, Default]
  from: BBB
  values: [4, 4, 5, 0]
  transitions:
    - [92%, 7%, 0.9%, 0.1%]
    - [4%, 90%, 5.6%, 0.4%]
    - [0.5%, 7%, 89.5%, 3%]
    - [0, 0, 0, 1]
estimate:
  - {type: final-state, accuracy: 0.002}
  - {type: mean}
