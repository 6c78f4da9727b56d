# The Delta by the paper's own protocol and series: 402 circuits a strike, 39.5 million shots in all.
# The series is biased away from the money, and the result says so. delta.yaml asks the same question properly.
name: The paper's Delta
process: {type: gbm, spot: 100, drift: 0, volatility: 0.02, time: 1, steps: 4}
estimate:
  - type: delta
    strikes: [25, 55, 85, 105, 110, 115, 120, 125, 130, 160, 190, 220]
    rate: 0.02
    maturity: 10
    paperSeries: {period: 100, order: 100}
shots: 8192
seed: 7
