# A 400-step walk on the square lattice: the chance of ending in column 4.
process: {type: independent, dimensions: 2, steps: 400, values: [[1, 0], [-1, 0], [0, 1], [0, -1]], probabilities: [0.25, 0.25, 0.25, 0.25]}
estimate: [{type: expectation, function: "x1 == 4"}]
accuracy: 0.002
seed: 1
