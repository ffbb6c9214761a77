# The study of Bomze and de Vicente: ten random nominal matrices under GOE noise.
# The paper gives no seed, so this is another draw of the same experiment.
version: 1
name: paper
seed: 1
instances: 10
model:
  type: goe
  nominal: {type: uniform, dimension: 30}
  beta: 3
counterparts:
  - type: here-and-now
  - {type: cce, alpha: {from: 0.55, to: 0.99, step: 0.01}}
  - {type: box, rho: 0.8}
evaluation:
  realizations: 100     # shared by all instances; the box is built from them
  out-of-sample: 10000  # fresh draws
  wait-and-see: true
solver: {type: auto, gap: 1e-6, time-limit: 60}
