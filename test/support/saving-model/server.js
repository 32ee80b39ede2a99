// A server with versioned records. Its data is plain, so that the model can keep a copy of its own.
import { isDeepStrictEqual } from 'node:util';
import { gate } from '../slow-site.js';

export const RECORD_IDS = ['ann', 'bob', 'cy'];
export const CONFLICT = 'The version is outdated.';

const BLANK = { name: '', note: '', price: null, city: '' };
export const MEMBERS = Object.keys(BLANK);
export const CELLS = ['sku', 'memo'];

export const urlOf = (id) => `/orders?id=${id}`;

export function createDatabase() {
  const row = (number, sku, memo = '') => ({ id: `r${number}`, sku, memo });
  const record = (id, version, members) => [id, { id, version, ...BLANK, rows: [], ...members }];
  const rows = [row(1, 'pen', 'blue'), row(2, 'ink'), row(3, 'cap', 'red')];
  return {
    records: Object.fromEntries([
      record('ann', 100, { name: 'Ann', note: 'Private', price: 1234.5, city: 'Rome', rows }),
      record('bob', 200, { name: 'Bob' }),
      record('cy', 300, { note: 'Urgent', rows: [row(4, 'oil', 'tin'), row(5, 'jam')] }),
    ]),
    /** The saves that were stored, by their `Idempotency-Key`. */
    receipts: {},
    rowCount: 5,
  };
}

export const newRowId = (database) => `r${++database.rowCount}`;

/**
 * Carries out a save, and returns its status, the stored record and the ids of the rows as sent.
 * As the IETF's draft says, a key that comes again gets the first result, or 422 for another body.
 */
export function receive(database, { id, key, body }, { isSorted, extraSku } = {}) {
  const receipt = database.receipts[key];
  if (receipt) return isDeepStrictEqual(receipt.body, body) ? receipt.result : { status: 422 };
  if (body.version !== database.records[id].version) return { status: 409 };
  const rows = body.rows.map((row) => ({ ...row, id: row.id || newRowId(database) }));
  const rowIds = rows.map((row) => row.id);
  if (extraSku) rows.push({ id: newRowId(database), sku: extraSku, memo: '' });
  if (isSorted) rows.sort((a, b) => a.sku.localeCompare(b.sku, 'en'));
  const record = (database.records[id] = { ...body, version: body.version + 1, rows });
  const result = { status: 200, record: structuredClone(record), rowIds };
  if (key) database.receipts[key] = { body, result };
  return result;
}

/** Hidden inputs send text, and an empty field sends null. */
const readBody = ({ version, name, note, rows, ...others }) => ({
  ...others,
  version: Number(version),
  name: name ?? '',
  note: note ?? '',
  rows: rows.map(({ id, sku, ...others }) => ({ ...others, id: id ?? '', sku: sku ?? '' })),
});

const omitEmpty = (record) =>
  JSON.parse(JSON.stringify(record, (_, it) => (it === null || it.length === 0 ? undefined : it)));

/** Serves the records on a slow site. The reply to each save is held until `reply` is called. */
export class Server {
  database = createDatabase();
  /** The saves so far. Their keys are numbered from 1, in the order in which they first came. */
  saves = [];
  loadCount = 0;
  /** How to treat the next save: `isDropped`, `isLost`, and the options of `receive`. */
  treatment = {};
  #keys = new Map();
  #held = gate();

  constructor(site, method) {
    for (const id of RECORD_IDS) {
      site.on(`GET ${urlOf(id)}`, () => this.#load(id));
      site.on(`${method} ${urlOf(id)}`, (request) => this.#save(id, request));
    }
  }

  reply() {
    this.#held.open();
    this.#held = gate();
  }

  #load(id) {
    this.loadCount++;
    return { json: omitEmpty(this.database.records[id]) };
  }

  async #save(id, { headers, body }) {
    const { treatment } = this;
    const key = headers['idempotency-key'];
    if (key && !this.#keys.has(key)) this.#keys.set(key, this.#keys.size + 1);
    const save = { id, key: this.#keys.get(key) ?? null, body: readBody(body) };
    this.saves.push(structuredClone(save));
    const { status, record } = treatment.isDropped ? {} : receive(this.database, save, treatment);
    await this.#held;
    if (treatment.isDropped || treatment.isLost) return { lost: true };
    const detail = status === 409 ? CONFLICT : 'The key was used for another request.';
    return { status, json: record ?? { status, detail } };
  }
}
