import { interleave, ourScript, report } from './harness.js';

/** Runs in the page: fills an empty menu, ours or a native one, from the same objects. */
async function fill(kind, count) {
  const items = Array.from({ length: count }, (_, id) => ({ id, name: `Warehouse ${id}` }));
  const markup =
    kind === 'native'
      ? '<select></select>'
      : '<f-select-one><f-select-items></f-select-items></f-select-one>';
  await window.untilPainted(() => (document.body.innerHTML = `<form><div>${markup}</div></form>`));
  const select =
    document.querySelector('select') ??
    document.querySelector('f-select-one').shadowRoot.querySelector('select');
  const ms = await window.untilPainted(() => {
    if (kind === 'native') select.append(...items.map(({ id, name }) => new Option(name, id)));
    else document.querySelector('f-select-items').items = items;
  });
  if (select.length !== count) throw new Error(`${kind} has ${select.length} of ${count} options.`);
  return { ms };
}

/** Runs in the page: times keystrokes in an autocomplete, and a bare filter for the same text. */
async function prepareAutocomplete() {
  const parts = [
    'al',
    'ber',
    'cas',
    'dor',
    'en',
    'fur',
    'gen',
    'hal',
    'ing',
    'kö',
    'lin',
    'mar',
    'no',
  ];
  const word = (number) => (number ? parts[number % 13] + word(Math.floor(number / 13)) : '');
  const labels = Array.from({ length: 100_000 }, (_, id) => `${word(id + 1)} ${id}`);
  document.body.innerHTML =
    '<form><div><f-autocomplete><f-select-items></f-select-items></f-autocomplete></div></form>';
  const field = document.querySelector('f-autocomplete');
  await window.untilPainted(() => (field.firstChild.items = labels));
  const figures = (window.figures = { ours: 0, bare: 0, rows: 0, keys: 0 });
  let start;
  field.addEventListener('beforeinput', () => (start = performance.now()));
  addEventListener('input', async () => {
    await field.updateComplete;
    const { text } = field;
    const between = performance.now();
    window.found = labels.filter((label) => label.includes(text));
    figures.bare += performance.now() - between;
    figures.ours += between - start;
    figures.rows = Math.max(
      figures.rows,
      field.shadowRoot.querySelectorAll('[role=option]').length,
    );
    figures.keys++;
  });
  field.focus();
}

export async function choices({ inPage }) {
  const cases = ['native 10000', 'ours 10000', 'ours 1000'];
  const menus = await interleave(7, cases, (name) =>
    inPage([ourScript], (page) => page.evaluate(fill, name.split(' ')[0], +name.split(' ')[1])),
  );
  const [native, large, small] = cases.map((name) => menus[name].ms);
  report(
    'Fill a menu, until painted',
    ['10,000 items, ms', 'Native, ms', '÷ native', '1,000 items, ms', '10,000 ÷ 1,000'],
    [[large, native, large / native, small, large / small]],
  );

  const { typed } = await interleave(5, ['typed'], () =>
    inPage([ourScript], async (page) => {
      await page.evaluate(prepareAutocomplete);
      for (const text of ['berlin', 'halmar', 'dorfur', 'casen', 'genno']) {
        await page.keyboard.type(text);
        await page.evaluate(() => document.querySelector('f-autocomplete').select());
      }
      return page.evaluate(() => window.figures);
    }),
  );
  report(
    'A keystroke in an autocomplete over 100,000 items',
    ['Ours, ms', 'Bare `includes` filter, ms', 'Ratio', 'Most rows drawn'],
    [[typed.ours / typed.keys, typed.bare / typed.keys, typed.ours / typed.bare, typed.rows]],
  );
}
