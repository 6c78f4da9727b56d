import { campaignLink, go } from '../shell/address.js';
import { get, getAll, post } from '../shell/api.js';
import { ask } from '../shell/dialog.js';
import { h } from '../shell/dom.js';
import { notify } from '../shell/notices.js';
import { action, field, select } from '../shell/widgets.js';
import { editor } from './editor.js';
import { recall, remember } from './memory.js';
import { submit } from './submit.js';
import { verdictPanel } from './verdict.js';

const KEPT = 'phasewalk.draft';
const FIRST_EXAMPLE = 'delta.yaml';
const BYTES = { 'Content-Type': 'application/octet-stream' };

/** The draft to start with: a campaign's request, what this tab last held, or an example. */
async function opening(from, examples, signal) {
  if (from) {
    const { request } = await get(`console-api/campaigns/${encodeURIComponent(from)}/outline`, { signal });
    // A reload must bring back the edits, not the campaign's request.
    history.replaceState(null, '', '#/new');
    return { text: request, backend: '' };
  }
  const example = examples.find(({ file }) => file === FIRST_EXAMPLE) ?? examples[0];
  return recall(KEPT) ?? { text: example.text, backend: '' };
}

/** The page on which a request is written, costed and submitted. */
export async function draftPage({ query, caller, signal }) {
  const [examples, backends] = await Promise.all([
    get('console-api/drafts/examples', { signal }), getAll('v1/backends', { signal })]);
  const draft = await opening(query.from, examples, signal);
  const request = editor(() => update({ text: request.text(), edited: true }).checkSoon());
  const verdict = verdictPanel(request, () => draft, backends, signal);
  const exampleOf = (text) => examples.find((example) => example.text === text)?.file ?? '';

  function update(changes) {
    Object.assign(draft, changes);
    examplePicker.value = exampleOf(draft.text);
    remember(KEPT, draft);
    return verdict;
  }

  async function replaceWith(text) {
    const agreed = !draft.edited || await ask({
      title: 'Replace your edits?', body: h('p', 'This request has not been submitted.'), agree: 'Replace',
    });
    if (agreed) {
      request.setText(text);
    }
    update(agreed ? { text: request.text(), edited: false } : {}).check();
  }

  const open = async (body) => replaceWith((await post('console-api/drafts/decode', { body, headers: BYTES })).text);

  /** Writes a file's numbers, or its program, into the request wherever that names the file. */
  async function attach(file) {
    const written = new Blob([request.text()]);
    const { text, notes } = await post('console-api/drafts/attach',
      { body: new Blob([written, file]), headers: BYTES, query: { name: file.name, draftBytes: written.size } });
    request.setText(text);
    notify(notes.join('. ') || null);
    update({ text, edited: true }).check();
  }

  async function send() {
    // The plan that the user agrees to must be that of the text that is sent, whatever is typed meanwhile.
    const sent = { ...draft };
    const plan = await verdict.check();
    const campaign = plan && await submit(sent, plan);
    if (campaign) {
      update({ edited: false });
      go(campaignLink(campaign.id));
      // The button stays busy until the campaign's page has replaced it.
      await new Promise(() => {});
    }
    verdict.reveal();
  }

  const examplePicker = select('example', [['', 'Your own request'], ...examples.map(({ file, name }) => [file, name])],
    exampleOf(draft.text), (file) => replaceWith(examples.find((example) => example.file === file).text));
  examplePicker.options[0].hidden = true;
  const backendPicker = select('backend', [['', 'As in the request'], ...backends.map(({ name }) => [name, name])],
    draft.backend, (backend) => update({ backend }).check());
  request.setText(draft.text);
  update({ backend: backendPicker.value }).check();
  return [
    h('h1', 'New campaign'),
    h('div.row.spread.bottom',
      h('div.row.bottom', field('Example', examplePicker), field('Backend', backendPicker),
        filePicker('Open a file', open), filePicker('Add a table or circuit', attach)),
      caller.mayRun
        ? action('Submit', send, { class: 'primary' })
        : h('p.quiet', 'A read-only token can plan, but not submit.')),
    h('div.columns.draft', request.element, verdict.element),
  ];
}

/** A button that asks for a file. A refusal of the file reaches the page's notices, as any failed call does. */
function filePicker(label, chosen) {
  const onchange = async () => {
    const [file] = input.files;
    input.value = '';
    await chosen(file);
  };
  const input = h('input', { type: 'file', hidden: true, 'aria-label': label, onchange });
  return [h('button', { onclick: () => input.click() }, label), input];
}
