# A month of daily returns, in per cent, from a market that switches between a calm and a stressed regime.
name: Regime switching
process:
  type: hidden-markov
  steps: 21
  states: [calm, stressed]
  from: calm
  transitions: [[0.98, 0.02], [0.10, 0.90]]
  emissions:
    - {normal: {mean: 0.06, sd: 0.7}}
    - {normal: {mean: -0.2, sd: 2}}
  grid: 0.25
estimate:
  - {type: probability, atMost: [-10, -5, 0], accuracy: 0.002}
  - {type: final-state}
