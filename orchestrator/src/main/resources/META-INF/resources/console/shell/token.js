// The token travels in a header and never in a cookie, so no other site can make the browser send it.
const KEY = 'phasewalk.token';

export const token = () => sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY);

export function forgetToken() {
  sessionStorage.removeItem(KEY);
  localStorage.removeItem(KEY);
}

/** Keeps a token for this tab, or if `lasting` for this browser. */
export function keepToken(secret, lasting) {
  forgetToken();
  (lasting ? localStorage : sessionStorage).setItem(KEY, secret);
}
