import { change } from '../shell/address.js';
import { post } from '../shell/api.js';
import { fill, h } from '../shell/dom.js';
import { action, checkbox } from '../shell/widgets.js';

const MITIGATIONS = ['readout', 'reported-readout', 'reference', 'zne'];

/** Stores a new analysis of the same counts under the mitigations that are ticked, and shows it. */
export function recomputeForm(campaign, { estimate, mitigation: applied }) {
  const boxes = MITIGATIONS.map((name) => checkbox(name, { value: name, checked: applied.includes(name) }));
  const fault = h('p.fault', { role: 'alert' });
  const recompute = async () => {
    const mitigation = boxes.map((box) => box.control).filter((box) => box.checked).map((box) => box.value);
    fill(fault);
    await post(`v1/campaigns/${campaign.id}/analyses`, { body: JSON.stringify({ mitigation, estimate }) })
      .then(({ analysis }) => change({ analysis }), (problem) => fill(fault, problem.message));
  };
  return h('section.card.stack', { 'aria-labelledby': 'recompute-title' },
    h('h2', { id: 'recompute-title' }, 'Another mitigation'),
    h('p.quiet', 'Analyses the stored counts again, and runs nothing. Earlier analyses stay. Tick none for raw.'),
    h('div.row.spread', h('div.row.loose', boxes), action('Recompute', recompute, { id: 'recompute' })),
    fault);
}
