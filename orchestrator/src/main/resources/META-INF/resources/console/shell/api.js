import { token } from './token.js';

/** A refusal by the server; status 0 means that no answer came. */
export class Problem extends Error {
  name = 'Problem';

  constructor({ status, detail }) {
    super(detail);
    this.status = status;
  }
}

/** Whether a failure is a refusal, or a call that was dropped because its page was left. Any other is a defect. */
export const isExpected = (failure) => ['Problem', 'AbortError'].includes(failure?.name);

export function reportIfUnexpected(failure) {
  if (!isExpected(failure)) {
    reportError(failure);
  }
}

/** A path with a query, less the parameters that are unset. */
export function withQuery(path, query = {}) {
  const given = Object.entries(query).filter(([, value]) => (value ?? '') !== '');
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

/** Calls the server, and throws a Problem unless it succeeds. The path is relative, so a proxy may add a prefix. */
export async function call(path, { query, headers, ...options } = {}) {
  const authorization = token() ? { Authorization: `Bearer ${token()}` } : {};
  const response = await fetch(withQuery(path, query), { ...options, headers: { ...headers, ...authorization } })
    .catch((failure) => {
      throw failure.name === 'AbortError' ? failure : new Problem({ status: 0, detail: 'The server did not answer.' });
    });
  if (response.ok) {
    return response;
  }
  if (response.status === 401) {
    dispatchEvent(new Event('unauthorized'));
  }
  const problem = await response.json().catch(() => ({}));
  throw new Problem({ status: response.status, detail: problem.detail ?? `The server answered ${response.status}.` });
}

export const get = async (path, options) => (await call(path, options)).json();

export const post = (path, options) => get(path, { ...options, method: 'POST' });

/** The items of every page of a list. */
export async function getAll(path, { query, signal } = {}) {
  const items = [];
  let after = null;
  do {
    const page = await get(path, { query: { ...query, limit: 1000, after }, signal });
    items.push(...page.items);
    after = page.next;
  } while (after);
  return items;
}
