# A price to one per cent, written as a bare percentage.
process: {type: gbm, spot: 100, drift: 5%, volatility: 20%, time: 1, steps: 20}
estimate: [{type: call, strikes: [100], rate: 5%}]
accuracy: 1%
seed: 1
