# A persistent walk under the realistic noise of a synthetic five-qubit device. Reanalyse it with other mitigations to compare.
name: Persistent walk on a noisy device
process: {type: correlated-walk, values: [-1, 1], p: [0.5, 0.8, 0.8, 0.8], q: [0.5, 0.7, 0.7, 0.7]}
estimate:
  - {type: characteristic-function, period: 20, order: 10}
backend: sim:bowtie
noise: realistic
mitigation: [reference, zne]
shots: 8192
seed: 7
