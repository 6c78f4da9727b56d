// What the editor remembers while its tab is open. A draft too large for the tab's storage lasts until a reload.
const unstored = new Map();

export const recall = (key) => JSON.parse(unstored.get(key) ?? sessionStorage.getItem(key));

export function forget(key) {
  unstored.delete(key);
  sessionStorage.removeItem(key);
}

export function remember(key, value) {
  const text = JSON.stringify(value);
  forget(key);
  try {
    sessionStorage.setItem(key, text);
  } catch {
    unstored.set(key, text);
  }
}
