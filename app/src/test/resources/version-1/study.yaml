version: 1
name: study
seed: 7
instances: 2
replications: 2
labels: [a, b, c]
model:
  type: goe
  nominal: {type: uniform, dimension: 3}
  beta: 0.5
counterparts:
  - type: here-and-now
  - {type: cce, alpha: {from: 0.6, to: 0.9, step: 0.3}}
  - {type: box, rho: [0.8]}
evaluation: {realizations: 10, out-of-sample: 100, wait-and-see: true, risk-level: 0.9}
solver: {type: auto, gap: 1e-9, time-limit: 600}
