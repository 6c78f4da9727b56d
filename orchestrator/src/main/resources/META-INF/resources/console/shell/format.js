/** What stands in for a figure that is not known. */
export const NONE = '–';

const known = (format) => (value) => (value === null || value === undefined ? NONE : format(value));

export const count = known(d3.format(','));

/** A number with at most so many significant digits. */
export const significant = (value, digits = 3) => known(d3.format(`.${digits}~g`))(value);

export const percent = known((share) => `${significant(100 * share)}%`);

export const microseconds = known((time) => `${significant(time * 1e6)} µs`);

export const plural = (number, noun) => `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

export const duration = known((seconds) => {
  if (seconds < 120) {
    return `${significant(seconds)} s`;
  }
  return seconds < 7200 ? `${significant(seconds / 60)} min` : `${significant(seconds / 3600)} h`;
});

/** An instant in the reader's time zone. */
export const moment = known((instant) => d3.timeFormat('%-d %b %Y, %H:%M')(new Date(instant)));

export const shortId = (id) => id.slice(0, 8);

export const campaignName = ({ id, name }) => name || `Campaign ${shortId(id)}`;

export const mitigationName = (mitigation) => mitigation.join(' + ') || 'raw';

/** A point's key, which is a vector if the process is, and a name for a state. */
export function coordinates(key) {
  if (typeof key === 'string') {
    return key;
  }
  return Array.isArray(key) ? `(${key.map(coordinates).join(', ')})` : significant(key, 8);
}

/** A format for the numbers of an estimate, which shows two digits of its interval's half-width. */
export function precisionOf({ low, high }) {
  const decimals = 1 - Math.floor(Math.log10((high - low) / 2));
  return known(d3.format(Number.isFinite(decimals) && decimals <= 9 ? `.${Math.max(0, decimals)}f` : '.8~g'));
}

/**
 * Whether an estimate has only its bounds to show. Bounds that agree to six digits give the value all the same, and an
 * analysis that was stored without the mark counts as resolved.
 */
export const isUnresolved = ({ resolved, low, high }) => resolved === false && high - low > 1e-6 * Math.abs(high);

/** An estimate's value, or the word that says it has none. */
export const valueOf = (estimate) => (isUnresolved(estimate) ? 'unresolved' : precisionOf(estimate)(estimate.value));

export function interval(estimate) {
  const format = precisionOf(estimate);
  return `${format(estimate.low)} to ${format(estimate.high)}`;
}
