# Fractional Brownian motion with Hurst exponent H = 3/4, by Enriquez's construction: a walk that keeps its direction with
# a chance p, itself drawn once as 1 - u^(1/(2 - 2H))/2 for a uniform u. Here u takes the midpoints of eight equal parts.
# The variance grows about as steps^(2H), and the scaled sum of many such walks tends to the motion itself.
name: Fractional Brownian motion
process:
  type: mixture
  weights: [1/8, 1/8, 1/8, 1/8, 1/8, 1/8, 1/8, 1/8]
  components:
    - {type: markov, steps: &steps 32, values: [-1, 1], initial: [0.5, 0.5], transitions: [[1 - 1/512, 1/512], [1/512, 1 - 1/512]]}
    - {type: markov, steps: *steps, values: [-1, 1], initial: [0.5, 0.5], transitions: [[1 - 9/512, 9/512], [9/512, 1 - 9/512]]}
    - {type: markov, steps: *steps, values: [-1, 1], initial: [0.5, 0.5], transitions: [[1 - 25/512, 25/512], [25/512, 1 - 25/512]]}
    - {type: markov, steps: *steps, values: [-1, 1], initial: [0.5, 0.5], transitions: [[1 - 49/512, 49/512], [49/512, 1 - 49/512]]}
    - {type: markov, steps: *steps, values: [-1, 1], initial: [0.5, 0.5], transitions: [[1 - 81/512, 81/512], [81/512, 1 - 81/512]]}
    - {type: markov, steps: *steps, values: [-1, 1], initial: [0.5, 0.5], transitions: [[1 - 121/512, 121/512], [121/512, 1 - 121/512]]}
    - {type: markov, steps: *steps, values: [-1, 1], initial: [0.5, 0.5], transitions: [[1 - 169/512, 169/512], [169/512, 1 - 169/512]]}
    - {type: markov, steps: *steps, values: [-1, 1], initial: [0.5, 0.5], transitions: [[1 - 225/512, 225/512], [225/512, 1 - 225/512]]}
estimate:
  - {type: variance, accuracy: {relative: 1%}}
  - {type: distribution}
