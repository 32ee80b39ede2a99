// The page that a walk is made on, and what can be seen in it.
import { CONFLICT, urlOf } from './server.js';

/** The messages that the model knows, in English and German. */
const MESSAGES = {
  unmatched: /^(The rows have changed|Die Zeilen haben sich)/,
  discarded: /^(Unsaved changes to another record|Nicht gespeicherte Änderungen)/,
  unknown: /^(No answer came from the server|Der Server hat nicht geantwortet)/,
  unsent: /^(Your latest changes have not been saved|Ihre letzten Änderungen)/,
  conflict: new RegExp(`^${CONFLICT}`),
};

export const LOAD_AGAIN = '#messages >>> button';

export function markupOf(id, { method, hasHiddenInputs }) {
  const hidden = (name) => (hasHiddenInputs ? `<input type="hidden" name="${name}">` : '');
  return `<form action="${urlOf(id)}"><f-ajax method="${method}" load></f-ajax>
    <button id="save">Save</button>${hidden('version')}
    <f-input name="name" label="Name"></f-input><f-input name="note" label="Note"></f-input>
    <f-input name="price" label="Price" id="price">
      <f-convert-number type="currency" currency-code="EUR"></f-convert-number>
    </f-input>
    <input name="city" aria-label="City">
    <f-repeat name="rows">
      <template><div class="row">${hidden('id')}
        <f-input name="sku" label="SKU"></f-input><input name="memo" aria-label="Memo">
        <button type="button" data-row="up">Up</button>
        <button type="button" data-row="down">Down</button>
        <button type="button" data-row="remove">Remove</button>
      </div></template>
      <button type="button" data-row="add">Add</button>
    </f-repeat>
    <f-messages id="messages" global-only></f-messages><f-messages for="price"></f-messages>
  </form>`;
}

async function readPage() {
  const { getValues } = window.FacesElements ?? (await import('/dist/functions.js'));
  const [form] = document.forms;
  const list = form.querySelector('#messages').shadowRoot;
  const controls = [...form.querySelectorAll('f-input, input:not([type=hidden])')];
  const textOf = (control) => (control.shadowRoot?.querySelector('input') ?? control).value;
  return {
    texts: Object.fromEntries(controls.map((it) => [it.getAttribute('name'), textOf(it)])),
    values: getValues(form),
    isBusy: form.hasAttribute('aria-busy'),
    messages: [...list.querySelectorAll('[part~=message]')].map((it) => it.textContent),
    hasButton: !!list.querySelector('button'),
  };
}

/** A message that the model does not know keeps its text as its name. */
export async function observe(tab) {
  const { messages, hasButton, ...shown } = await tab.page.evaluate(readPage);
  const nameOf = (text) => Object.keys(MESSAGES).find((it) => MESSAGES[it].test(text)) ?? text;
  return { ...shown, messages: [...messages.map(nameOf), ...(hasButton ? ['loadAgain'] : [])] };
}
