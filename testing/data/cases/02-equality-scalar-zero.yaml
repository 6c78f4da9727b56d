# Ten contracts that each rarely lose or gain: the chance that the book ends flat.
process:
  type: independent
  values:
  - [-2210.4, 0, 1204.17]
  - [-1875.33, 0, 3390.52]
  - [-4420.19, 0, 871.09]
  - [-990.87, 0, 5512.38]
  - [-3107.56, 0, 2648.71]
  - [-5871.02, 0, 947.66]
  - [-1333.78, 0, 4105.93]
  - [-2764.61, 0, 1788.24]
  - [-845.29, 0, 6230.45]
  - [-3998.14, 0, 2971.8]
  probabilities: [0.02, 0.96, 0.02]
estimate:
- {type: expectation, function: x == 0}
seed: 1
