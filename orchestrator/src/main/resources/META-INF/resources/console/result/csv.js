import { keyName, partsOf } from './points.js';

const COLUMNS = [
  'quantity', 'type', 'key', 'at', 'part', 'value', 'low', 'high', 'exact', 'priorLow', 'priorHigh', 'resolved', 'bias',
];

/** Where a spreadsheet would take text for a formula: at a cell's start, or after a semicolon if it splits there. */
const FORMULA_START = /(?:^|(?<=;))(?=[\p{Z}\p{Cf}"]*[=+\-@＝＋－＠])/gu;

/** A point's key. The name of a state is a user's text, and is made safe as the server's CsvWriter would make it. */
function keyCell(key) {
  if (typeof key === 'string') {
    return key.replace(/\p{Cc}/gu, ' ').replace(FORMULA_START, '\'');
  }
  return Array.isArray(key) ? `[${key.join(', ')}]` : key;
}

/** A result as CSV, one row for each estimate. */
export function toCsv({ quantities }) {
  const rows = quantities.flatMap(({ type, points }, position) => points.flatMap((point) => {
    const key = keyName(points);
    const at = keyCell(point[key]);
    return partsOf(point).map(([part, { value, low, high, exact, prior, resolved = true, bias }]) =>
      [position + 1, type, key, at, part, value, low, high, exact, prior?.low, prior?.high, resolved, bias]);
  }));
  return `${d3.csvFormatRows([COLUMNS, ...rows])}\n`;
}
