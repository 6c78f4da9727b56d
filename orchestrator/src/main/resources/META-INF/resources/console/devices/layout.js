// Positions for a device's qubits, in units of about one coupling's length.

const SETTLING_STEPS = 300;

function neighboursOf(size, pairs) {
  const neighbours = d3.range(size).map(() => []);
  for (const [a, b] of pairs) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  return neighbours;
}

/** Visits what can be reached from a qubit, nearest first, giving each a value derived from its neighbour's. */
function spread(neighbours, start, value, next) {
  const values = new Map([[start, value]]);
  for (const [qubit, known] of values) {
    for (const other of neighbours[qubit].filter((each) => !values.has(each))) {
      values.set(other, next(known, qubit, other));
    }
  }
  return values;
}

/** IBM numbers its lattices row by row, so consecutive qubits lie side by side and other pairs one above the other. */
function inRows(neighbours, pairs) {
  const step = ([x, y], from, to) => (Math.abs(to - from) === 1 ? [x + to - from, y] : [x, y + Math.sign(to - from)]);
  const places = spread(neighbours, 0, [0, 0], step);
  const fits = new Set([...places.values()].map(String)).size === neighbours.length
    && pairs.every(([a, b]) => String(step(places.get(a), a, b)) === String(places.get(b)));
  return fits ? neighbours.map((_, qubit) => places.get(qubit)) : null;
}

/**
 * Lays out any other graph with a spring between every two qubits, as long as the path between them. It uses no
 * randomness, so the picture is always the same.
 */
function bySprings(neighbours) {
  const nodes = neighbours.map(() => ({}));
  const links = neighbours.flatMap((_, source) => [...spread(neighbours, source, 0, (length) => length + 1)]
    .filter(([target]) => target > source)
    .map(([target, length]) => ({ source, target, length })));
  const unit = 30;
  d3.forceSimulation(nodes).stop()
    .force('paths', d3.forceLink(links)
      .distance(({ length }) => unit * length)
      .strength(({ length }) => 0.5 / length ** 2))
    .force('apart', d3.forceCollide(unit * 0.4))
    .tick(SETTLING_STEPS);
  return lyingFlat(nodes.map(({ x, y }) => [x / unit, y / unit]));
}

/** Turns a picture so that its longest extent is horizontal. */
function lyingFlat(places) {
  const [centreX, centreY] = [0, 1].map((axis) => d3.mean(places, (place) => place[axis]));
  const centred = places.map(([x, y]) => [x - centreX, y - centreY]);
  const angle = Math.atan2(d3.sum(centred, ([x, y]) => 2 * x * y), d3.sum(centred, ([x, y]) => x * x - y * y)) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return centred.map(([x, y]) => [x * cos + y * sin, y * cos - x * sin]);
}

/** `[x, y]` for each of `size` qubits that these pairs couple. */
export function layout(size, pairs) {
  const neighbours = neighboursOf(size, pairs);
  return inRows(neighbours, pairs) ?? bySprings(neighbours);
}
