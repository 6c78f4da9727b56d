# A call that is void if any weekly price reaches 130. The sum is the last price, or 0 once the option is void.
name: Barrier option
process:
  type: gbm
  spot: 100
  drift: 5%
  volatility: 20%
  time: 1
  steps: 52
  barrier: {type: up-and-out, level: 130}
estimate:
  - {type: call, strikes: [90, 100, 110], rate: 5%, accuracy: 0.05}
  - {type: probability, atMost: [0]} # that the barrier is touched
