// What a person expects of a form that loads and saves a record. Each transition may change the state
// that it is given, and returns every state that is allowed to follow.
import { isDeepStrictEqual } from 'node:util';
import { merge, pick } from './merge.js';
import { CELLS, createDatabase, MEMBERS, receive } from './server.js';

/** The values and rows of a record or a form, without the model's own notes on the rows. */
const contentOf = (form) => ({
  ...pick(form, MEMBERS),
  rows: form.rows.map((row) => pick(row, ['id', ...CELLS])),
});

export const hasEdits = ({ form, base }) => !isDeepStrictEqual(contentOf(form), contentOf(base));

/** A price is a number, null, or the text that was rejected. */
export const isValid = ({ form }) => typeof form.price !== 'string';

/** Shows a record as the server has it now, with nothing of what the form held before. */
function show(state, id) {
  const record = state.database.records[id];
  return Object.assign(state, {
    id,
    /** What the form holds. */
    form: contentOf(record),
    /** What the form held when it was last loaded or saved. Whatever differs is an edit. */
    base: contentOf(record),
    /** The version that the next save must carry. */
    version: record.version,
    /** The last save, while its key must be used again for the same data. */
    attempt: null,
    /** Whether a reply has been lost since the last success. */
    isInDoubt: false,
    /** The messages that `must` or `may` show. No other may. */
    messages: {},
  });
}

export function start({ method, hasHiddenInputs }) {
  const counts = { saveCount: 0, keyCount: 0 };
  const state = { method, hasHiddenInputs, lang: 'en', database: createDatabase(), ...counts };
  return [show({ ...state, lastSave: null, pending: null }, 'ann')];
}

/** A message is required only by the step that causes it. */
export function beginStep(state) {
  for (const name in state.messages) state.messages[name] &&= 'may';
  return state;
}

/** Presses Save. The server deals with the request at once, but its reply has yet to come. */
export function send(state, treatment) {
  if (state.pending || !isValid(state)) return [state];
  const { id, version, form, attempt } = state;
  const body = { id, version, ...contentOf(form) };
  const isRetry = isDeepStrictEqual(attempt?.body, body);
  const key = state.method !== 'POST' ? null : isRetry ? attempt.key : ++state.keyCount;
  state.attempt = state.lastSave = { id, key, body };
  state.saveCount++;
  const result = treatment.isDropped ? {} : receive(state.database, state.lastSave, treatment);
  result.rowIds?.forEach((rowId, at) => (form.rows[at].storedAs = rowId));
  state.pending = { ...result, isLost: treatment.isDropped || treatment.isLost };
  return [state];
}

/** Puts the edits on top of a newer state of the record. */
function rebase(state, record) {
  const { forms, warning } = merge(state.base, state.form, record);
  const messages = { ...state.messages, ...(warning && { unmatched: warning }) };
  return forms.map((form) => ({ ...state, form, base: contentOf(record), messages }));
}

function succeed(state, { record, rowIds }) {
  state.base = contentOf(state.lastSave.body);
  state.base.rows.forEach((row, at) => (row.id = rowIds[at]));
  for (const row of state.form.rows) if (rowIds.includes(row.storedAs)) row.id = row.storedAs;
  Object.assign(state, { version: record.version, attempt: null, isInDoubt: false });
  state.messages = hasEdits(state) ? { unsent: 'must' } : {};
  // If the reply has the same rows in another order, the form may keep its own.
  const keepsOrder = record.rows.length === rowIds.length ? [state] : [];
  return [...keepsOrder, ...rebase(state, record)].map((next) =>
    hasEdits(next) || !next.messages.unsent
      ? next
      : { ...next, messages: { ...next.messages, unsent: 'may' } },
  );
}

export function receiveReply(state) {
  const { pending } = state;
  state.pending = null;
  if (!pending) return [state];
  if (pending.isLost) {
    return [{ ...state, isInDoubt: true, messages: { ...state.messages, unknown: 'must' } }];
  }
  if (pending.status === 200) return succeed(state, pending);
  return [{ ...state, messages: { conflict: 'must', loadAgain: 'must' } }];
}

/** The person has been told of the conflict, so the edits now count as made on the newest version. */
export function loadAgain(state) {
  const record = state.database.records[state.id];
  const messages = { ...state.messages, conflict: undefined, loadAgain: undefined, unsent: 'may' };
  return rebase({ ...state, version: record.version, messages }, record);
}

function discard(state, id, hasFailed) {
  const discarded = hasEdits(state) ? 'must' : hasFailed ? 'may' : undefined;
  return { ...show(state, id), messages: { discarded } };
}

/** Changes to another record. A save in progress then gets its reply. */
export function switchTo(state, id) {
  const hasFailed = state.pending && (state.pending.isLost || state.pending.status !== 200);
  return receiveReply(state).map((next) => discard(next, id, hasFailed));
}

/** Comes back to a page that was not cached, which is in English and names the record `id`. */
export function comeBack(state, id) {
  state.isInDoubt ||= !!state.pending;
  Object.assign(state, { lang: 'en', pending: null });
  if (id !== state.id) return [discard(state, id)];
  const record = state.database.records[id];
  state.messages = state.isInDoubt ? { unknown: 'may' } : {};
  return rebase(state, record).flatMap((next) => {
    const upToDate = { ...next, version: record.version };
    if (!hasEdits(state)) return [upToDate];
    // If the record already has every edit, neither version can overwrite anyone's work.
    return hasEdits(next) ? [next] : [next, upToDate];
  });
}

function textOfPrice(price, lang) {
  if (typeof price !== 'number') return price ?? '';
  return price.toLocaleString(lang, { style: 'currency', currency: 'EUR' });
}

/** What can be seen of a state from outside, apart from its messages. */
export function expectationOf(state) {
  const { form, hasHiddenInputs } = state;
  const { name, note, price, city, rows } = contentOf(form);
  const hidden = (members) => hasHiddenInputs && members;
  const cells = rows.flatMap((row, at) => CELLS.map((it) => [`rows[${at}].${it}`, row[it]]));
  return {
    save: { count: state.saveCount, last: state.lastSave },
    server: state.database.records,
    texts: {
      name,
      note,
      price: textOfPrice(price, state.lang),
      city,
      ...Object.fromEntries(cells),
    },
    values: {
      ...hidden({ version: `${state.version}` }),
      ...{ name: name || null, note: note || null, price: isValid(state) ? price : null, city },
      rows: rows.map(({ id, sku, memo }) => ({ ...hidden({ id }), sku: sku || null, memo })),
    },
    isBusy: !!state.pending,
  };
}
