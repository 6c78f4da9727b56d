# The paper's walk at 51 frequencies, sized for a first campaign on hardware: add --backend ibm:DEVICE.
name: The paper's walk, for hardware
process:
  type: correlated-walk
  values: [-1, 1]
  p: [1/2, 2/3, 5/6, 1]
  q: [1/2, 1/3, 1/6, 0]
estimate:
  - {type: characteristic-function, period: 100, order: 25}
accuracy: {error: 0.012}
