# An at-the-money call on daily steps at the default accuracy.
process: {type: gbm, spot: 100, drift: 5%, volatility: 20%, time: 1, steps: 252}
estimate: [{type: call, strikes: [100], rate: 5%}]
