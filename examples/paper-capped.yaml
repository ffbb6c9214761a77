# The study of paper.yaml with no weight above 0.1. Every solve is still proved optimal.
version: 1
name: paper-capped
seed: 1
instances: 10
model:
  type: goe
  nominal: {type: uniform, dimension: 30}
  beta: 3
constraints: {max-weight: 0.1}
counterparts:
  - type: here-and-now
  - {type: cce, alpha: {from: 0.55, to: 0.99, step: 0.01}}
  - {type: box, rho: 0.8}
evaluation:
  realizations: 100     # shared by all instances; the box is built from them
  out-of-sample: 10000  # fresh draws
  wait-and-see: true
solver: {type: auto, gap: 1e-6, time-limit: 60}
