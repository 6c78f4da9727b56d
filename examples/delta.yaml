# The expected Delta of a European call at the paper's twelve strikes. One set of circuits serves them all.
name: Delta of a European call
process: {type: gbm, spot: 100, drift: 0, volatility: 0.02, time: 1, steps: 4}
estimate:
  - type: delta
    strikes: [25, 55, 85, 105, 110, 115, 120, 125, 130, 160, 190, 220]
    rate: 0.02
    maturity: 10
backend: ideal
accuracy: {error: 0.005, confidence: 0.95}
seed: 7
