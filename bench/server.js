// Runs in Node, where a server does. It goes by processor time, which a busy machine does not stretch.
import { z } from 'zod';
import { compileForm } from '../dist/server.js';
import { interleave, report } from './harness.js';

const DAY = /^\d{4}-\d\d-\d\d$/;
const text = () => z.string().regex(/\S/);
const field = (attributes, inside = '') => `<f-input ${attributes} required>${inside}</f-input>`;

/** Each kind of field: its markup, the same rules in Zod, and a valid entry. */
const KINDS = [
  [field('§'), text(), 'Ada Lovelace'],
  [field('§ minlength="2" maxlength="40"'), text().min(2).max(40), 'Harbour Street 12'],
  [field('§ type="email"'), z.email(), 'ada@example.com'],
  [
    field('§', '<f-validate-regex pattern="\\d{5}"></f-validate-regex>'),
    text().regex(/^\d{5}$/),
    '10115',
  ],
  [
    field(
      '§ converter="integer"',
      '<f-validate-range minimum="1" maximum="99"></f-validate-range>',
    ),
    text().pipe(z.coerce.number().int().min(1).max(99)),
    '12',
  ],
  [
    field(
      '§',
      '<f-convert-number></f-convert-number><f-validate-range minimum="0"></f-validate-range>',
    ),
    text().pipe(z.coerce.number().min(0)),
    '1234.5',
  ],
  [
    field('§', '<f-convert-date-time></f-convert-date-time>'),
    z.string().regex(DAY).pipe(z.coerce.date()),
    '2026-03-04',
  ],
  [
    '<f-select-one § required><option>S</option><option>M</option><option>L</option></f-select-one>',
    z.enum(['S', 'M', 'L']),
    'M',
  ],
  ['<f-checkbox § required></f-checkbox>', z.literal('true').transform(Boolean), 'true'],
  ['<f-textarea § maxlength="500"></f-textarea>', z.string().max(500), 'Please ring twice.'],
];

/** Microseconds of processor time for each call. */
async function cost(calls, call) {
  const before = process.cpuUsage();
  for (let count = calls; count--;) await call();
  const { user, system } = process.cpuUsage(before);
  return { time: (user + system) / calls };
}

const expectValid = (result) => {
  if (!(result.valid ?? result.success)) throw new Error(JSON.stringify(result));
};

async function besideZod() {
  const fields = [...KINDS, ...KINDS].map((kind, at) => [`field${at}`, ...kind]);
  const markup = fields.map(([name, html]) => html.replace('§', `name="${name}"`)).join('');
  const form = compileForm(`<form lang="en">${markup}</form>`);
  const schema = z.object(Object.fromEntries(fields.map(([name, , rule]) => [name, rule])));
  const post = new FormData();
  for (const [name, , , entry] of fields) post.append(name, entry);
  const checks = {
    'faces-elements': async () => expectValid(await form.check(post)),
    Zod: async () => expectValid(schema.safeParse(Object.fromEntries(post))),
  };
  const times = await interleave(7, Object.keys(checks), (name) => cost(20_000, checks[name]));
  report(
    'Checking a valid FormData of 20 fields, in Node',
    ['Library', 'µs a post', 'Posts a second', 'Share of Zod’s rate'],
    Object.entries(times).map(([name, { time }]) => [
      name,
      time,
      1e6 / time,
      times.Zod.time / time,
    ]),
  );
}

const ROWS = `<form lang="en"><f-repeat name="rows" unique="sku"><template>
  ${field('name="sku" label="Article"')}${KINDS[4][0].replace('§', 'name="qty" label="Quantity"')}
  </template></f-repeat></form>`;

const rowsSchema = z
  .array(z.object({ sku: text(), qty: KINDS[4][1] }))
  .refine((rows) => new Set(rows.map(({ sku }) => sku)).size === rows.length);

/** Zod takes no names that are paths, so its rows are gathered by hand. */
function rowsIn(post) {
  const rows = [];
  for (const [name, entry] of post) {
    const [, at, key] = /^rows\[(\d+)]\.(\w+)$/.exec(name);
    (rows[at] ??= {})[key] = entry;
  }
  return rows;
}

/** Every sample has as many rows in all, so that each pays for its own garbage. */
async function byRows() {
  const rowOf = (_, at) => [
    [`rows[${at}].sku`, `A${at}`],
    [`rows[${at}].qty`, '3'],
  ];
  const counts = [10, 100, 1000, 10_000];
  const times = await interleave(15, counts, async (length) => {
    const form = compileForm(ROWS);
    const post = new URLSearchParams(Array.from({ length }, rowOf).flat());
    const check = async () => expectValid(await form.check(post));
    const checkByZod = async () => expectValid(rowsSchema.safeParse(rowsIn(post)));
    return {
      first: (await cost(1, check)).time / 1000,
      ours: (await cost(100_000 / length, check)).time / 1000,
      zod: (await cost(100_000 / length, checkByZod)).time / 1000,
    };
  });
  const growth = (count, key) => times[count][key] / times[count / 10]?.[key] || '';
  report(
    'Checking rows of two fields, in Node',
    [
      'Rows',
      'ms a post',
      '÷ a tenth',
      'The first such post, ms',
      '÷ a tenth',
      'Zod, ms',
      '÷ a tenth',
    ],
    counts.map((it) => [
      it,
      ...['ours', 'first', 'zod'].flatMap((key) => [times[it][key], growth(it, key)]),
    ]),
  );
}

export async function server() {
  await besideZod();
  await byRows();
}
