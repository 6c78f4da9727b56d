import { isPaidPlan } from '../campaigns/status.js';
import { post } from '../shell/api.js';
import { fill, h } from '../shell/dom.js';
import { card } from '../shell/widgets.js';
import { planSummary } from './plan.js';

const PAUSE_IN_TYPING = 400;

/** Shows the plan of the draft that `current` returns, or else its error, beside the editor's line that caused it. */
export function verdictPanel(editor, current, backends, signal) {
  const plan = h('div.stack');
  const planCard = card('Plan', null, plan);
  const fault = h('div', { id: 'draft-fault', role: 'status' });
  const element = h('div.verdict', fault, planCard);
  let latest = 0;
  let timer;

  function show({ plan: summary, problem, place }) {
    const line = editor.mark(place ?? null);
    element.removeAttribute('aria-busy');
    planCard.hidden = !summary;
    fill(plan, summary && planSummary(summary, isPaidPlan(summary, backends)));
    fill(fault, problem && h('p.callout.error',
      place && [h('button.link', { onclick: () => editor.moveTo(place) }, `Line ${place.line}`), ' '],
      problem.detail));
    fault.classList.toggle('points', Boolean(line));
    const offset = line ? line.getBoundingClientRect().top - element.getBoundingClientRect().top : 0;
    element.style.setProperty('--line-offset', `${offset}px`);
  }

  /** Checks the draft now, and resolves to its plan if it has one. */
  async function check() {
    clearTimeout(timer);
    const turn = ++latest;
    const { text, backend } = current();
    element.setAttribute('aria-busy', 'true');
    const verdict = await post('console-api/drafts/check', { body: text, query: { backend }, signal })
      .catch((failure) => ({ problem: { detail: failure.message } }));
    if (turn === latest) {
      show(verdict);
    }
    return verdict.plan;
  }

  function checkSoon() {
    latest++;
    clearTimeout(timer);
    element.setAttribute('aria-busy', 'true');
    timer = setTimeout(check, PAUSE_IN_TYPING);
  }

  return { element, check, checkSoon, reveal: () => fault.scrollIntoView({ block: 'nearest' }) };
}
