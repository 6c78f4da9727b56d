# A year's total of a Poisson number of Gamma claims, and the capital that Solvency II asks for it.
name: Insurance claims
process:
  type: compound
  count: {poisson: 10}
  distribution: {gamma: {shape: 2, scale: 1}}
  grid: 0.5
estimate:
  - {type: mean, accuracy: 0.05}
  - {type: quantile, levels: [99.5%], accuracy: 0.5}
