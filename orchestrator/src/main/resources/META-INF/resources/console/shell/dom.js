const SVG = 'http://www.w3.org/2000/svg';

const isAbsent = (value) => value === null || value === undefined || value === false;

/** Replaces an element's children. Lists are flattened, absent children are left out, and a string is always text. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => !isAbsent(child)));
  return element;
}

function build(create, selector, parts) {
  const [tag, ...classes] = selector.split('.');
  const element = create(tag);
  const attributes = parts[0]?.constructor === Object ? parts.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) {
      element.addEventListener(name.slice(2), value);
    } else if (!isAbsent(value)) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }
  element.classList.add(...classes);
  return fill(element, parts);
}

/** An HTML element from `tag.class`, optional attributes (`onclick` adds a listener) and children. */
export const h = (selector, ...parts) => build((tag) => document.createElement(tag), selector, parts);

/** The same for SVG. */
export const s = (selector, ...parts) => build((tag) => document.createElementNS(SVG, tag), selector, parts);

/** Replaces an element's children, and gives the focus to the new element that has the id of the one that held it. */
export function refill(element, ...children) {
  const focused = element.contains(document.activeElement) && document.activeElement.id;
  fill(element, children);
  if (focused) {
    document.getElementById(focused)?.focus({ preventScroll: true });
  }
}
