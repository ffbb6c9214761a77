# Heavy-tailed noise on random nominal matrices. Needs --plugins with the folder of this plugin's jar.
version: 1
name: student-t
seed: 1
instances: 3
model:
  type: student-t
  nominal: {type: uniform, dimension: 10}
  beta: 0.5
  degrees-of-freedom: 4
counterparts:
  - type: here-and-now
  - {type: cce, alpha: [0.75, 0.9, 0.99]}
  - {type: cvar, alpha: 0.9}
  - {type: chebyshev, alpha: 0.9}
evaluation:
  realizations: 100
  out-of-sample: 10000
