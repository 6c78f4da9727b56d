# A call on the arithmetic average of a year's weekly prices.
name: Asian option
process: {type: gbm, spot: 100, drift: 5%, volatility: 20%, time: 1, steps: 52, average: arithmetic}
estimate:
  - {type: call, strikes: [100], rate: 5%}
accuracy: 0.05
