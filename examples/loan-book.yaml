# Value at risk and expected shortfall of 100 loans whose defaults share one normal factor, as in the Basel formula.
name: Loan book
process:
  type: credit-portfolio
  loans: 100
  exposures: 1
  defaultProbabilities: 2%
  correlations: 0.2
  lossGivenDefault: 45%
estimate:
  - {type: quantile, levels: [99%]}
  - {type: expected-shortfall, levels: [99%]}
accuracy: {relative: 3%}
