# A ten-year call at 80% volatility.
process: {type: gbm, spot: 100, drift: 0, volatility: 80%, time: 10, steps: 500}
estimate: [{type: call, strikes: [100], rate: 0}]
shots: 10000
seed: 1
