# Calls at far strikes.
process: {type: gbm, spot: 100, drift: 5%, volatility: 20%, time: 1, steps: 50}
estimate: [{type: call, strikes: [140, 150, 160, 170, 180, 190, 200, 210, 220, 240], rate: 5%}]
accuracy: 0.5
seed: 1
