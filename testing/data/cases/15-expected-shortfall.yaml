# The mean loss beyond the value at risk.
process: {type: independent, steps: 100, values: [0, 1], probabilities: [0.98, 0.02]}
estimate: [{type: expected-shortfall, levels: [0.99]}]
