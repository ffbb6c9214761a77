# Follow an index of 25 stocks with at most 6 of them, and pay for every trade.
# The prices are synthetic: 25 invented stocks in five sectors, and their index weighted by size.
version: 1
name: tracking
portfolio:
  prices: data/synthetic-index.csv
  benchmark: INDEX
  objective: minimum-variance
  lookback: 252
model: {type: mixed-wishart}
counterparts:
  - {type: cce, alpha: 0.95}
constraints:
  max-holdings: 6
backtest: {trading-cost: 0.001}
