import { keyName, partsOf } from './points.js';

const COLUMNS = ['quantity', 'type', 'key', 'at', 'part', 'value', 'low', 'high', 'exact'];

/** A result with one row an estimate. It holds numbers and our own words only, so a spreadsheet runs nothing in it. */
export function toCsv({ quantities }) {
  const rows = quantities.flatMap(({ type, points }, position) => points.flatMap((point) => {
    const key = keyName(points);
    const at = Array.isArray(point[key]) ? `[${point[key].join(', ')}]` : point[key];
    return partsOf(point).map(([part, { value, low, high, exact }]) =>
      [position + 1, type, key, at, part, value, low, high, exact]);
  }));
  return `${d3.csvFormatRows([COLUMNS, ...rows])}\n`;
}
