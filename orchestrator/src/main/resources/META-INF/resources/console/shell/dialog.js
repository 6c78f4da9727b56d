import { h } from './dom.js';

/** Asks before something that costs or cannot be undone. Resolves to whether the user agreed. */
export function ask({ title, body, agree, decline = 'Back' }) {
  const dialog = h('dialog', { 'aria-labelledby': 'dialog-title' },
    h('form.stack', { method: 'dialog' },
      h('h2', { id: 'dialog-title' }, title),
      body,
      h('div.row.end',
        // The focus starts on declining, so that a stray key press spends nothing.
        h('button', { type: 'button', autofocus: true, onclick: () => dialog.close() }, decline),
        h('button.primary', { value: 'agreed' }, agree))));
  // Ignore the second click of a double click, in case the dialog opens with its agreeing button under the pointer.
  dialog.addEventListener('click', (event) => event.detail > 1 && event.preventDefault());
  const leave = () => dialog.close();
  addEventListener('hashchange', leave);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', () => {
    removeEventListener('hashchange', leave);
    dialog.remove();
    resolve(dialog.returnValue === 'agreed');
  }));
}
