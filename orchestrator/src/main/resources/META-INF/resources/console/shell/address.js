import { withQuery } from './api.js';

// Everything that selects what a page shows is in the address, so that any view can be linked to.

/** The address as `{section, name, query}`: `#/section/name?query`. */
export function here() {
  const address = new URL(`console:/${location.hash.replace(/^#\/*/, '')}`);
  const [section, name] = address.pathname.split('/').filter(Boolean);
  return { section: section ?? 'campaigns', name, query: Object.fromEntries(address.searchParams) };
}

export const campaignLink = (id, query) => withQuery(`#/campaigns/${id}`, query);

export const deviceLink = (name, query) => withQuery(`#/devices/${name}`, query);

/** This page with some parameters changed; null removes one. */
export const changedLink = (changes) => withQuery(location.hash.split('?')[0] || '#/', { ...here().query, ...changes });

export function go(link) {
  location.hash = link;
}

/** Changes the address's parameters, which makes the router build the page again. */
export const change = (changes) => go(changedLink(changes));
