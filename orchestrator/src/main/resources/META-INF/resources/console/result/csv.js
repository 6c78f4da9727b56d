import { keyName, partsOf } from './points.js';

const COLUMNS = [
  'quantity', 'type', 'key', 'at', 'part', 'value', 'low', 'high', 'exact', 'priorLow', 'priorHigh', 'resolved', 'bias',
];

/**
 * A result as CSV, one row for each estimate. It holds no text of a user's, only numbers and fixed names, so nothing
 * needs escaping. A column of free text would need the escaping of the server's CsvWriter.
 */
export function toCsv({ quantities }) {
  const rows = quantities.flatMap(({ type, points }, position) => points.flatMap((point) => {
    const key = keyName(points);
    const at = Array.isArray(point[key]) ? `[${point[key].join(', ')}]` : point[key];
    return partsOf(point).map(([part, { value, low, high, exact, prior, resolved = true, bias }]) =>
      [position + 1, type, key, at, part, value, low, high, exact, prior?.low, prior?.high, resolved, bias]);
  }));
  return `${d3.csvFormatRows([COLUMNS, ...rows])}\n`;
}
