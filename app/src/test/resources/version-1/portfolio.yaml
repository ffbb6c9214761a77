version: 1
portfolio:
  returns: returns.csv # synthetic
  objective: mean-variance
  risk-aversion: 50
  horizon: 3
  shrinkage: ledoit-wolf
model: {type: wishart}
counterparts:
  - {type: cce, alpha: 0.9}
constraints:
  min-weight: 0.05
  max-weight: {a: 0.6}
  groups: [{name: risky, members: [b, c], min: 0.1, max: 0.9}]
backtest: {window: 12, calibrate: true}
solver: {gap: 1e-9}
read: {percent: true}
