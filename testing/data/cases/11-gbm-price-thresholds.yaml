# Thresholds that were meant as prices, on a sum that is the log price.
process: {type: gbm, spot: 100, drift: 5%, volatility: 20%, time: 1, steps: 20}
estimate:
  - {type: probability, atMost: [90]}
  - {type: expectation, function: "max(x - 100, 0)"}
seed: 1
