import { get } from './api.js';
import { fill, h } from './dom.js';
import { forgetToken, keepToken } from './token.js';
import { checkbox, field } from './widgets.js';

const UNKNOWN = 'The server does not know this token.';

export const whoAmI = () => get('console-api/caller');

/** The form that takes a token, and calls `done` once the server has accepted it. */
export function signInPage(done) {
  const secret = h('input', {
    type: 'password', required: true, autocomplete: 'current-password', 'aria-describedby': 'sign-in-fault',
  });
  const lasting = checkbox('Stay signed in on this browser');
  const fault = h('p.fault', { id: 'sign-in-fault', role: 'alert' });
  const refuse = (message) => {
    forgetToken();
    secret.setAttribute('aria-invalid', 'true');
    fill(fault, message);
  };
  const onsubmit = (event) => {
    event.preventDefault();
    const typed = secret.value.trim();
    // A token with any other character could not be sent in an HTTP header.
    if (!/^[!-~]+$/.test(typed)) {
      refuse(UNKNOWN);
      return;
    }
    keepToken(typed, lasting.control.checked);
    whoAmI().then(done, (problem) => refuse(problem.status === 401 ? UNKNOWN : problem.message));
  };
  return h('form.card.stack.sign-in', { onsubmit },
    h('h1', 'Sign in'),
    h('p.quiet', 'This server asks for a token. Whoever runs it can give you one.'),
    field('Token', secret),
    fault,
    lasting,
    h('button.primary', 'Sign in'));
}
