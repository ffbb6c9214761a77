# Every counterpart under the Wishart model, on a synthetic covariance.
# The columns VaR and ES compare them at equal protection.
version: 1
name: wishart
labels: [bonds, equity, gold, property]
model:
  type: wishart
  sigma:
    - [0.30, 0.05, 0.02, 0.08]
    - [0.05, 1.00, -0.10, 0.45]
    - [0.02, -0.10, 0.80, 0.05]
    - [0.08, 0.45, 0.05, 0.70]
  degrees-of-freedom: 5
  eta: 2
counterparts:
  - type: here-and-now
  - {type: cce, alpha: [0.6, 0.7, 0.8, 0.9, 0.95, 0.99]}
  - {type: cvar, alpha: 0.95}
  - {type: chebyshev, alpha: 0.95}
  - {type: box, rho: [0.4, 0.8]}
  - {type: frobenius, radius: 2}
  - {type: ellipsoid, radius: 2}
  - {type: wasserstein, radius: 2}
evaluation:
  realizations: 200
  out-of-sample: 20000
  wait-and-see: true
