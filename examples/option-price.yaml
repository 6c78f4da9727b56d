# European calls and puts on a share, by a binomial tree of one step a week.
name: Half-year options on a share
process: {type: gbm, spot: 50, drift: 3%, volatility: 30%, time: 0.5, steps: 26}
estimate:
  - {type: call, strikes: [45, 50, 55], rate: 3%}
  - {type: put, strikes: [45, 50, 55], rate: 3%}
accuracy: {error: 0.05}
seed: 7
