// A point has at most one key, and either one estimate or, for φ, two.

const KEYS = ['v', 'x', 'atMost', 'level', 'strike'];

/** The name of the field that tells these points apart; undefined for an expectation. */
export const keyName = (points) => KEYS.find((name) => name in points[0]);

export const isComplex = (point) => 're' in point;

/** A point's estimates as `[part, estimate]`. */
export const partsOf = (point) => (isComplex(point) ? [['re', point.re], ['im', point.im]] : [['value', point]]);

/**
 * Where points lie on a horizontal axis. Vectors that differ in one coordinate lie along it, and others are counted off
 * in their order, which `nameOf` undoes.
 */
export function axisFor(points, title) {
  const name = keyName(points);
  const first = points[0][name];
  if (!Array.isArray(first)) {
    return { title, at: (point) => point[name] };
  }
  const varying = d3.range(first.length).filter((axis) => points.some((point) => point[name][axis] !== first[axis]));
  if (varying.length === 1) {
    return { title: `${name}${varying[0] + 1}`, at: (point) => point[name][varying[0]] };
  }
  const order = new Map(points.map((point, position) => [String(point[name]), position]));
  return { title, at: (point) => order.get(String(point[name])), keyAt: (position) => points[position][name] };
}

/** Finds among some points the one with another's key. The index is built when first needed. */
export function finder(points) {
  const name = keyName(points);
  let index;
  return (like) => {
    index ??= new Map(points.map((point) => [String(point[name]), point]));
    return index.get(String(like[name]));
  };
}
