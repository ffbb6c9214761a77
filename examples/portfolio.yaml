# Mean-variance weights under limits, at four risk aversions, which trace the frontier.
# The prices are synthetic: eight invented stocks with heavy tails and changing volatility.
version: 1
name: portfolio
portfolio:
  prices: data/synthetic-prices.csv
  risk-aversion: [1, 3, 10, 30]
  horizon: 21
  shrinkage: ledoit-wolf
model: {type: wishart}
counterparts:
  - type: here-and-now
  - {type: cce, alpha: 0.95}
constraints:
  max-weight: 0.35
  groups:
    - {name: tech, members: [TECH-A, TECH-B], max: 0.4}
