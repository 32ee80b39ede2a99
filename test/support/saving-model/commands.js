// What a person, a colleague and a network do. Each command has:
// - `weight(state, messages, world)`: how likely it is now, or a falsy value if it is not possible;
// - `choose(state, random)`: its arguments, as plain data;
// - `run(world, args, state)`: does it to the page and the server;
// - `next(state, args, world)`: the states of the model that may follow.
import { eventually } from '../waiting.js';
import { comeBack, hasEdits, isValid, loadAgain, receiveReply, send, switchTo } from './model.js';
import { LOAD_AGAIN } from './page.js';
import { CELLS, newRowId, RECORD_IDS, urlOf } from './server.js';

const MAX_ROWS = 5;

const rowsOf = (state) => state.form.rows;
const recordOf = (state) => state.database.records[state.id];
const isOutdated = (state) => state.version !== recordOf(state).version;
const otherId = (state, random) => random.pick(RECORD_IDS.filter((id) => id !== state.id));
const move = (rows, from, to) => rows.splice(to, 0, ...rows.splice(from, 1));

/** Makes `next` from a change that has only one result. */
const only = (change) => (state, args) => (change(state, args), [state]);

async function pressInRow(tab, at, action) {
  await tab.click(`.row:has([name="rows[${at}].sku"]) [data-row=${action}]`);
}

/** Runs an action that makes the form load a record, and waits for that. */
async function loading({ tab, server }, action) {
  const { loadCount } = server;
  await action();
  await eventually(() => server.loadCount > loadCount, true);
  await tab.idle();
}

const typing = (names) => ({
  weight: () => 2,
  choose: (_, random) => ({ name: random.pick(names), text: random.oneIn(6) ? '' : random.text() }),
  run: ({ tab }, { name, text }) => tab.type(name, text),
  next: only(({ form }, { name, text }) => (form[name] = text)),
});

const typingInRow = (cell) => ({
  weight: (state) => rowsOf(state).length && 3,
  choose: (state, random) => ({ at: random.index(rowsOf(state)), text: random.text() }),
  run: ({ tab }, { at, text }) => tab.type(`rows[${at}].${cell}`, text),
  next: only((state, { at, text }) => (rowsOf(state)[at][cell] = text)),
});

const typingPrice = {
  async run({ tab }, { text }) {
    await tab.type('price', text);
    await tab.page.keyboard.press('Tab');
  },
  next: only(({ form }, { text, value }) => (form.price = value ?? text)),
};

const EDITS = {
  typeInField: typing(['name', 'note']),
  typeInInput: typing(['city']),
  typeInRowField: typingInRow('sku'),
  typeInRowInput: typingInRow('memo'),
  typePrice: {
    ...typingPrice,
    weight: (state) => (isValid(state) ? 2 : 5),
    choose({ lang }, random) {
      const value = 1000 + random.serial() + 0.25;
      return { text: value.toLocaleString(lang, { useGrouping: random.oneIn(2) }), value };
    },
  },
  /** Text that German rejects as ambiguous and English would read, such as `1,500`. */
  typeAmbiguousPrice: {
    ...typingPrice,
    weight: ({ lang }) => lang === 'de' && 4,
    choose: (_, random) => ({ text: `${random.serial()},500` }),
  },
  changeLang: {
    weight: (state) => (isValid(state) ? 2 : 10),
    choose: ({ lang }) => ({ lang: lang === 'en' ? 'de' : 'en' }),
    run: ({ tab }, { lang }) => tab.page.$eval('html', (it, lang) => (it.lang = lang), lang),
    next: only((state, { lang }) => (state.lang = lang)),
  },
  addRow: {
    weight: (state) => rowsOf(state).length < MAX_ROWS && 5,
    choose(state, random) {
      // Two blank rows could not be told apart, by the person either.
      const rows = [state.form, state.base, recordOf(state)].flatMap((it) => it.rows);
      const staysBlank = random.oneIn(5) && rows.every(({ sku, memo }) => sku || memo);
      return { sku: staysBlank ? '' : random.text() };
    },
    async run({ tab }, { sku }, state) {
      await tab.click('[data-row=add]');
      if (sku) await tab.type(`rows[${rowsOf(state).length}].sku`, sku);
    },
    next: only((state, { sku }) => rowsOf(state).push({ id: '', sku, memo: '' })),
  },
  moveRow: {
    weight: (state) => rowsOf(state).length > 1 && 3,
    choose(state, random) {
      const upper = random.index(rowsOf(state).slice(1));
      return random.oneIn(2) ? { from: upper, to: upper + 1 } : { from: upper + 1, to: upper };
    },
    run: ({ tab }, { from, to }) => pressInRow(tab, from, to < from ? 'up' : 'down'),
    next: only((state, { from, to }) => move(rowsOf(state), from, to)),
  },
  removeRow: {
    weight: (state) => rowsOf(state).length && (rowsOf(state).length < MAX_ROWS ? 2 : 5),
    choose: (state, random) => ({ at: random.index(rowsOf(state)) }),
    run: ({ tab }, { at }) => pressInRow(tab, at, 'remove'),
    next: only((state, { at }) => rowsOf(state).splice(at, 1)),
  },
};

/** Presses Save, and waits until the server has the request, if there should be one. */
async function pressSave({ tab, server }, treatment, state, count = 1) {
  const { length } = server.saves;
  server.treatment = treatment;
  await tab.page.click('#save', { count });
  if (isValid(state)) await eventually(() => server.saves.length > length, true);
}

async function reply({ tab, server }) {
  server.reply();
  await tab.idle();
}

/** A save that gets its reply before anything else happens. */
const saving = (weight, choose = () => ({}), count = 1) => ({
  weight: (state) => !state.pending && (hasEdits(state) ? weight : weight / 3),
  choose,
  async run(world, treatment, state) {
    await pressSave(world, treatment, state, count);
    await reply(world);
  },
  next: (state, treatment) => send(state, treatment).flatMap(receiveReply),
});

const SAVES = {
  save: saving(2),
  saveSorted: saving(2, () => ({ isSorted: true })),
  saveWithExtraRow: saving(1, (_, random) => ({ isSorted: true, extraSku: random.text() })),
  saveStoredButLost: saving(3, (_, random) => ({ isLost: true, isSorted: random.oneIn(3) })),
  saveDropped: saving(1.5, () => ({ isDropped: true })),
  doubleClick: saving(1.5, undefined, 2),
  doubleClickAroundReply: {
    ...saving(1.5),
    async run(world, treatment, state) {
      await SAVES.save.run(world, treatment, state);
      await world.tab.page.mouse.down({ clickCount: 2 });
      await world.tab.page.mouse.up({ clickCount: 2 });
    },
  },
  tryAgain: { ...saving(), weight: ({ pending }, messages) => !pending && messages.unknown && 6 },
  startSlowSave: {
    weight: ({ pending }) => !pending && 4,
    choose: (_, random) =>
      random.pick([
        {},
        { isSorted: true },
        { isSorted: true, extraSku: random.text() },
        { isLost: true },
        { isDropped: true },
      ]),
    run: pressSave,
    next: send,
  },
  pressSaveWhileSaving: {
    weight: ({ pending }) => pending && 8,
    run: ({ tab }) => tab.click('#save'),
    next: (state) => [state],
  },
  finishSlowSave: { weight: ({ pending }) => pending && 10, run: reply, next: receiveReply },
  loadAgain: {
    weight: ({ pending }, messages) => !pending && messages.loadAgain && 40,
    run: (world) => loading(world, () => world.tab.click(LOAD_AGAIN)),
    next: loadAgain,
  },
};

/** A colleague saves a change to the record that is open. */
function byColleague(minRows, choose, change) {
  const apply = (database, id, args) => {
    change(database.records[id], args, database);
    database.records[id].version++;
  };
  return {
    weight: (state) => recordOf(state).rows.length >= minRows && (hasEdits(state) ? 3 : 0.5),
    choose: (state, random) => choose(recordOf(state).rows, random, state),
    run: ({ server }, args, { id }) => apply(server.database, id, args),
    next: only(({ database, id }, args) => apply(database, id, args)),
  };
}

/** Prefers a row that the person has edited too. */
function chooseRow(rows, random, { form, base }) {
  const isEdited = ({ id }) => {
    const [now, before] = [form, base].map((it) => it.rows.find((row) => row.id === id));
    return CELLS.some((cell) => now?.[cell] !== before?.[cell]);
  };
  return random.weighted(rows.map((row, at) => [at, isEdited(row) ? 3 : 1]));
}

const COLLEAGUE = {
  colleagueChangesValue: byColleague(
    0,
    (_, random) => ({
      name: random.pick(['name', 'note', 'city']),
      text: random.oneIn(4) ? '' : random.text(),
    }),
    (record, { name, text }) => (record[name] = text),
  ),
  colleagueChangesRow: byColleague(
    1,
    (rows, random, state) => ({
      at: chooseRow(rows, random, state),
      cell: random.pick(CELLS),
      text: random.text(),
    }),
    ({ rows }, { at, cell, text }) => (rows[at][cell] = text),
  ),
  colleagueAddsRow: byColleague(
    0,
    (rows, random) => ({ at: random.below(rows.length + 1), sku: random.text() }),
    ({ rows }, { at, sku }, database) =>
      rows.splice(at, 0, { id: newRowId(database), sku, memo: '' }),
  ),
  colleagueDeletesRow: byColleague(
    1,
    (rows, random, state) => ({ at: chooseRow(rows, random, state) }),
    ({ rows }, { at }) => rows.splice(at, 1),
  ),
  colleagueMovesRow: byColleague(
    2,
    (rows, random) => ({ from: 1 + random.index(rows.slice(1)) }),
    ({ rows }, { from }) => move(rows, from, 0),
  ),
};

const NAVIGATION = {
  switchRecord: {
    weight: () => 2,
    choose: (state, random) => ({ id: otherId(state, random) }),
    run: (world, { id }) =>
      loading(world, async () => {
        await world.tab.page.$eval('form', (form, url) => (form.action = url), urlOf(id));
        world.server.reply();
      }),
    next: (state, { id }) => switchTo(state, id),
  },
  leaveAndGoBack: {
    // Chromium decides for itself whether it caches a page that has a request in progress.
    weight(state, _, { cached }) {
      if (state.pending) return !cached && 2;
      return isOutdated(state) ? 16 : hasEdits(state) ? 6 : 2;
    },
    // A page whose `action` was changed by a script may come back with another record.
    choose: (state, random) => ({ id: random.oneIn(8) ? otherId(state, random) : state.id }),
    async run(world, { id }) {
      const { tab, server, cached } = world;
      await tab.leave();
      server.reply();
      world.renderedId = id;
      await (cached ? tab.back() : loading(world, () => tab.back()));
      // The page deals with what the browser has restored in a task of its own.
      await tab.page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    },
    next: (state, { id }, { cached }) => (cached ? [state] : comeBack(state, id)),
  },
};

export const COMMANDS = { ...EDITS, ...SAVES, ...COLLEAGUE, ...NAVIGATION };
