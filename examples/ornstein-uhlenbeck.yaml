# A walk that is pulled back to zero. With steps of ±σ√dt that go up with probability (1 − θs√dt/σ)/2, it approaches
# dX = −θX dt + σ dW. Here θ = σ = 1 and dt = 1/25; in the limit, E[X] is 0.135 and E[X²] is 0.509 at time 2.
name: Ornstein-Uhlenbeck walk
process:
  type: state-dependent
  steps: 50
  start: 1
  values: [-0.2, 0.2]
  probabilities: [(1 + 0.2 * s) / 2, (1 - 0.2 * s) / 2]
estimate:
  - {type: expectation, function: x}
  - {type: expectation, function: x^2}
seed: 7
