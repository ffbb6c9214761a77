# A made-up law that has only a sampler. Needs --plugins with the folder of this plugin's jar.
version: 1
name: jumps
model: jumps
counterparts:
  - type: here-and-now
  - {type: cce, alpha: 0.95}
  - {type: cvar, alpha: 0.95}
  - type: box
evaluation:
  confidence: 0.99
  out-of-sample: 10000
