# Does the 95 % promise hold on data that the model has not seen, and what do the trades cost?
# The prices are synthetic: eight invented stocks with heavy tails and changing volatility.
version: 1
name: backtest
portfolio:
  prices: data/synthetic-prices.csv
  objective: minimum-variance
  horizon: 5
  lookback: 126
model: {type: mixed-wishart}
counterparts:
  - {type: cce, alpha: 0.95}
backtest: {calibrate: true, trading-cost: 0.001}
