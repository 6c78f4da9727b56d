# A quantile in the far upper tail.
process: {type: independent, steps: 1030, values: [0, 1], probabilities: [0.5, 0.5]}
estimate: [{type: quantile, levels: [0.9999999999999]}]
shots: 1000
seed: 1
