# Under wishart, whose tails are too thin, the 95 % promise fails in a backtest. Calibration repairs it.
# The prices are synthetic: eight invented stocks with heavy tails and changing volatility.
version: 1
name: calibration
portfolio:
  prices: data/synthetic-prices.csv
  objective: minimum-variance
  horizon: 5
model: {type: wishart}
counterparts:
  - type: here-and-now
  - {type: cce, alpha: 0.95}
backtest: {window: 126, calibrate: true}
