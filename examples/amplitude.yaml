# Amplitude estimation reaches ±0.0005 with a small part of the oracle calls that sampling needs.
# To compare, try `method: pauli`, or `method: canonical` with `evaluationQubits: 8`.
name: Delta by amplitude estimation
process: {type: gbm, spot: 100, drift: 0, volatility: 0.02, time: 1, steps: 4}
estimate:
  - {type: delta, strikes: [105, 110, 115, 120, 125], rate: 0.02, maturity: 10}
method: iterative
accuracy: {error: 0.0005, confidence: 0.95}
seed: 7
