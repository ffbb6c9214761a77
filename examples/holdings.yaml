# A portfolio that can be bought: at most four stocks, each at 15 % or more, with a limit on beta.
# The prices and the betas are synthetic.
version: 1
name: holdings
portfolio:
  prices: data/synthetic-prices.csv
  objective: minimum-variance
model: {type: wishart}
counterparts:
  - type: here-and-now
  - {type: cce, alpha: 0.95}
constraints:
  max-holdings: 4
  buy-in: 0.15
  max-weight: 0.4
  linear:
    - name: beta
      coefficients: {TECH-A: 1.4, TECH-B: 1.3, ENERGY-A: 1.1, ENERGY-B: 1.0, FOOD-A: 0.6, FOOD-B: 0.7, BANK-A: 1.2, POWER-A: 0.5}
      min: 0.75
backtest: {window: 252, calibrate: true}
