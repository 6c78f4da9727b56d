// A point has at most one key, and either one estimate or, for φ, two.

const KEYS = ['v', 'x', 'atMost', 'atLeast', 'level', 'strike', 'axis', 'state'];

/** The name of the field that tells these points apart; undefined for an expectation. */
export const keyName = (points) => KEYS.find((name) => name in points[0]);

export const isComplex = (point) => 're' in point;

/** A point's estimates as `[part, estimate]`. */
export const partsOf = (point) => (isComplex(point) ? [['re', point.re], ['im', point.im]] : [['value', point]]);

/**
 * Places points on a horizontal axis. If their keys are vectors that differ in one coordinate, that coordinate is the
 * position. Other vectors, and names, are numbered in their order, and `keyAt` gives the key for such a number.
 */
export function axisFor(points, title) {
  const name = keyName(points);
  const first = points[0][name];
  if (typeof first === 'number') {
    return { title, at: (point) => point[name] };
  }
  const varying = d3.range(Array.isArray(first) ? first.length : 0)
    .filter((axis) => points.some((point) => point[name][axis] !== first[axis]));
  if (varying.length === 1) {
    return { title: `${name}${varying[0] + 1}`, at: (point) => point[name][varying[0]] };
  }
  const order = new Map(points.map((point, position) => [String(point[name]), position]));
  return { title, at: (point) => order.get(String(point[name])), keyAt: (position) => points[position][name] };
}

/**
 * Returns a function that finds, among `points`, the one with a given point's key. It builds its index on first use.
 */
export function finder(points) {
  const name = keyName(points);
  let index;
  return (like) => {
    index ??= new Map(points.map((point) => [String(point[name]), point]));
    return index.get(String(like[name]));
  };
}
