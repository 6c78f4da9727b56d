import { fill, h } from './dom.js';

/**
 * A button that ignores clicks until its work is done, and stays focusable meanwhile, as a disabled one would not.
 * It also ignores the second click of a double click, which was meant for the button that it replaced.
 */
export function action(label, work, attributes = {}) {
  const onclick = async (event) => {
    if (button.ariaDisabled || event.detail > 1) {
      return;
    }
    button.ariaDisabled = 'true';
    try {
      await work();
    } finally {
      button.ariaDisabled = null;
    }
  };
  const button = h('button', { type: 'button', ...attributes, onclick }, label);
  return button;
}

let fields = 0;

/** A control under its label. */
export function field(label, control) {
  control.id ||= `field-${fields++}`;
  return h('div.field', h('label', { for: control.id }, label), control);
}

export const checkbox = (label, attributes) => h('label.check', h('input', { type: 'checkbox', ...attributes }), label);

/** A drop-down list of `[value, label]` pairs. */
export function select(id, options, chosen, choose) {
  return h('select', { id, onchange: (event) => choose(event.target.value) },
    options.map(([value, label]) => h('option', { value, selected: String(value) === String(chosen ?? '') }, label)));
}

/** Buttons that switch between ways to show one thing, and the place where it is shown. `views` maps labels to them. */
export function switcher(label, views) {
  const place = h('div.stack');
  const buttons = Object.keys(views).map((name) => h('button', { type: 'button', onclick: () => show(name) }, name));
  let shown;
  function show(name = shown) {
    shown = name;
    buttons.forEach((button) => button.setAttribute('aria-pressed', button.textContent === name));
    fill(place, views[name]());
  }
  show(Object.keys(views)[0]);
  return { buttons: h('div.switcher', { role: 'group', 'aria-label': label }, buttons), place, redraw: () => show() };
}

/** Labelled figures, from `[label, value]` pairs. An absent pair is left out. */
export function facts(pairs) {
  return h('dl.facts', pairs.filter(Boolean).map(([label, value]) => h('div', h('dt', label), h('dd', value))));
}

/** Short items on one line. An absent one is left out. */
export const byline = (items) => h('ul.byline', items.filter(Boolean).map((item) => h('li', item)));

export function card(title, tools, ...content) {
  return h('section.card.stack', h('header.row.spread', h('h2', title), tools), content);
}

export const emptyState = (message, remedy) => h('div.card.empty', h('p', message), remedy);

export function warnings(messages) {
  return messages.length > 0
    && h('ul.callout.warning', { 'aria-label': 'Warnings' }, messages.map((text) => h('li', text)));
}

/** Text in a fixed-width face that scrolls, also by keyboard. */
export const listing = (label, text) => h('pre.listing', { tabindex: 0, role: 'region', 'aria-label': label }, text);
