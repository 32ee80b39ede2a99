import assert from 'node:assert/strict';
import { it } from 'node:test';
import { describeEachSetup, gate } from '../support/slow-site.js';
import { eventually } from '../support/waiting.js';

const UNMATCHED =
  'The rows have changed since you edited them, and not every change could be applied to its row. Check them before you save.';
const CONFLICT = 'Someone else has changed this since you opened it, so it was not saved.';
const DISCARDED = 'Unsaved changes to another record were discarded.';

const editor = (attributes = '', extra = '') => `<form action="/people?id=ann">
  <f-ajax method="put" load ${attributes}></f-ajax><f-messages></f-messages>
  <f-input name="name" label="Name" required></f-input><f-input name="note" label="Note"></f-input>
  <input name="city" value="Oslo">
  <f-repeat name="rows">
    <template><p>${extra}<f-input name="sku"></f-input><input name="memo">
      <button data-row="remove">Remove</button></p></template>
    <button data-row="add">Add</button>
  </f-repeat>
  <button id="save">Save</button></form>`;

const row = (id, sku, memo = '') => ({ ...(id && { id }), sku, memo });
const [A, B, C] = [row(1, 'A'), row(2, 'B'), row(3, 'C')];
const withoutId = ({ sku, memo }) => ({ sku, memo });
const shown = ({ name, note = null, city = 'Oslo', rows = [] }) => ({
  ...{ name, note, city },
  rows: rows.map(withoutId),
});

describeEachSetup('a record', (site, cached) => {
  /** Serves a record that the test may change. `answer` makes the reply to a save. */
  function serve(id, record, answer = (body) => ({ json: body })) {
    site.on(`GET /people?id=${id}`, () => ({
      json: record,
      headers: { etag: `"${record.version}"` },
    }));
    site.on(`PUT /people?id=${id}`, ({ body, headers }) => answer(body, headers));
    return record;
  }

  async function save(tab, id = 'ann') {
    const saves = () => site.sent(`PUT /people?id=${id}`);
    const { length } = saves();
    await tab.click('#save');
    await eventually(() => saves().length, length + 1);
    await tab.idle();
    return saves().at(-1);
  }

  async function switchTo(tab, id) {
    await tab.page.$eval('form', (form, id) => (form.action = `/people?id=${id}`), id);
  }

  async function addRows(tab, from, ...skus) {
    for (const [at, sku] of skus.entries()) {
      await tab.click('[data-row=add]');
      await tab.type(`rows[${from + at}].sku`, sku);
    }
  }

  it('gets nothing of the record before it', async () => {
    serve('ann', { name: 'Ann', note: 'Private', city: 'Rome', rows: [A, B] });
    serve('bob', { name: 'Bob' });
    const tab = await site.open(editor());
    await tab.shows(shown({ name: 'Ann', note: 'Private', city: 'Rome', rows: [A, B] }));
    await tab.type('name', 'Anna');
    await addRows(tab, 2, 'C');
    await switchTo(tab, 'bob');
    await tab.shows(shown({ name: 'Bob' }));
    await tab.says(DISCARDED);
    assert.deepEqual((await save(tab, 'bob')).body, shown({ name: 'Bob' }));
  });

  it('shows the warning about discarded edits after a second, quick change of record', async () => {
    serve('ann', { name: 'Ann' });
    serve('cy', { name: 'Cy' });
    site.on('GET /people?id=bob', gate);
    const tab = await site.open(editor().replace('<input', '<p style="height: 200vh"></p><input'));
    await tab.type('city', 'Rome');
    await switchTo(tab, 'bob');
    await eventually(() => site.sent('GET /people?id=bob').length, 1);
    await switchTo(tab, 'cy');
    await tab.shows(shown({ name: 'Cy' }));
    await tab.says(DISCARDED);
    const list = await tab.page.$('f-messages');
    await eventually(() => list.isIntersectingViewport(), true);
  });

  it('gets no edit that was made to another record before going back', async () => {
    serve('ann', { name: 'Ann', rows: [A] });
    serve('bob', { name: 'Bob', rows: [B] });
    const tab = await site.open(editor());
    await switchTo(tab, 'bob');
    await tab.shows(shown({ name: 'Bob', rows: [B] }));
    await tab.type('note', 'About Bob');
    await tab.type('rows[0].memo', 'His');
    await tab.leave();
    await tab.back();
    if (cached)
      return tab.shows(shown({ name: 'Bob', note: 'About Bob', rows: [row(2, 'B', 'His')] }));
    await tab.says(DISCARDED);
    await tab.shows(shown({ name: 'Ann', rows: [A] }));
  });

  it('keeps an edit on its row when a colleague deletes the row before it', async () => {
    const ann = serve('ann', { name: 'Ann', rows: [A, B, C] });
    const tab = await site.open(editor());
    await tab.type('rows[1].sku', 'B2');
    await tab.type('rows[1].memo', 'mine');
    await tab.leave();
    ann.rows = [B, C];
    await tab.back();
    const rows = [...(cached ? [A] : []), row(2, 'B2', 'mine'), C];
    await tab.shows(shown({ name: 'Ann', rows }));
    await tab.says();
    assert.deepEqual((await save(tab)).body.rows, rows);
  });

  it('keeps an edit that returns a native control to the markup’s value', async () => {
    serve('ann', { name: 'Ann', city: 'Rome' });
    const tab = await site.open(editor());
    await tab.type('city', 'Oslo');
    await tab.leave();
    await tab.back();
    await tab.shows(shown({ name: 'Ann', city: 'Oslo' }));
  });

  it('keeps the text of a row that a colleague has deleted, and says so', async () => {
    const ann = serve('ann', { name: 'Ann', rows: [A, B, C] });
    const tab = await site.open(editor('', '<input type="hidden" name="id">'));
    await tab.type('rows[1].memo', 'mine');
    await tab.leave();
    ann.rows = [A, C];
    await tab.back();
    await tab.says(...(cached ? [] : [UNMATCHED]));
    const { rows } = (await save(tab)).body;
    assert.deepEqual(rows.map(Object.values), [
      ['1', 'A', ''],
      [cached ? '2' : '', 'B', 'mine'],
      ['3', 'C', ''],
    ]);
  });

  it('keeps an edit on its row among rows that the server renders', async () => {
    let rows = [A, B, C];
    const render = ({ id, sku }, at) => `<p data-f-row="${at + 1}">
      <input type="hidden" name="rows[${at}].id" value="${id}">
      <f-input name="rows[${at}].sku" value="${sku}"></f-input><input name="rows[${at}].memo"></p>`;
    const tab = await site.open(
      () => `<form><input name="a"><input name="b"><f-repeat name="rows">${rows.map(render).join('')}
        <template><p><f-input name="sku"></f-input></p></template></f-repeat></form>`,
    );
    await tab.type('rows[1].sku', 'B2');
    await tab.type('rows[1].memo', 'mine');
    await tab.leave();
    rows = [B, C];
    await tab.back();
    const expected = [...(cached ? [row('1', 'A')] : []), row('2', 'B2', 'mine'), row('3', 'C')];
    await tab.shows({ a: '', b: '', rows: expected });
  });

  it('is saved with the version that the edits were made on, until it is loaded again', async () => {
    const ann = serve('ann', { version: 1, name: 'Ann', rows: [] }, (body) =>
      body.version === ann.version ? { json: body } : { status: 409, json: { detail: 'Stale.' } },
    );
    const tab = await site.open(editor());
    await tab.type('note', 'Mine');
    await tab.leave();
    Object.assign(ann, { version: 2, name: 'Anna' });
    await tab.back();
    await eventually(async () => (await tab.values()).note, 'Mine');
    assert.equal((await save(tab)).body.version, 1);
    await tab.says('Stale.');
    await tab.click('f-messages >>> button');
    await tab.says('Your latest changes have not been saved yet.');
    const { body } = await save(tab);
    assert.deepEqual([body.version, body.name, body.note], [2, 'Anna', 'Mine']);
  });

  it('is saved with the rendered version that the edits were made on', async () => {
    let version = 1;
    serve('ann', {});
    const tab = await site.open(
      () => `<form action="/people?id=ann"><f-ajax method="put"></f-ajax>
        <input type="hidden" name="person[lock_version]" value="${version}">
        <f-input name="person[note]"></f-input><button id="save">Save</button></form>`,
    );
    await tab.type('person[note]', 'Mine');
    await tab.leave();
    version = 2;
    await tab.back();
    await eventually(async () => (await tab.values()).person.note, 'Mine');
    assert.deepEqual((await save(tab)).body.person, { lock_version: '1', note: 'Mine' });
  });

  const IDS = { Zebra: 26, Apple: 27 };
  const stored = (body) => body.rows.map((it) => ({ id: IDS[it.sku], ...it }));
  const sorted = (rows) => rows.toSorted((a, b) => a.sku.localeCompare(b.sku));
  const [ZEBRA, APPLE, EXTRA] = [row(26, 'Zebra'), row(27, 'Apple'), row(9, 'Extra')];
  const renamed = (it) => ({ ...it, sku: `x-${it.sku}` });
  for (const [how, change, expected] of [
    ['is sorted', sorted, [ZEBRA, APPLE]],
    ['has one more row', (rows) => sorted([...rows, EXTRA]), [APPLE, EXTRA, ZEBRA]],
    ['has other values', (rows) => sorted(rows).map(renamed), [APPLE, ZEBRA].map(renamed)],
  ]) {
    it(`gives each new row its own id if the reply ${how}`, async () => {
      serve('ann', { name: 'Ann', rows: [] }, (body) => ({
        json: { ...body, rows: change(stored(body)) },
      }));
      const tab = await site.open(editor());
      await addRows(tab, 0, 'Zebra', 'Apple');
      await save(tab);
      await tab.shows(shown({ name: 'Ann', rows: expected }));
      assert.deepEqual((await save(tab)).body.rows, expected);
    });
  }

  it('is loaded again for the ids of new rows if the reply is empty', async () => {
    const ann = serve('ann', { name: 'Ann', rows: [A] }, (body) => {
      ann.rows = sorted(stored(body));
      return { status: 204 };
    });
    const tab = await site.open(editor());
    await addRows(tab, 1, 'Zebra', 'Apple');
    await save(tab);
    assert.deepEqual((await save(tab)).body.rows, [A, APPLE, ZEBRA]);
  });

  it('does not double a row whose save was never answered', async () => {
    const ann = serve('ann', { name: 'Ann', rows: [A] }, (body) => {
      ann.rows = stored(body);
      return { lost: true };
    });
    const tab = await site.open(editor());
    await addRows(tab, 1, 'Zebra');
    await save(tab);
    await tab.leave();
    await tab.back();
    await tab.shows(shown({ name: 'Ann', rows: [A, ZEBRA] }));
    assert.equal((await save(tab)).body.rows.length, 2);
  });

  it('with `if-match` carries its tag, also after going back, and explains a 412', async () => {
    const ann = serve('ann', { version: 1, name: 'Ann', rows: [] }, (body, headers) => {
      if (headers['if-match'] !== `"${ann.version}"`) return { status: 412, json: {} };
      Object.assign(ann, body, { version: ann.version + 1 });
      // The second save's reply has no tag.
      return { json: ann, headers: ann.version === 2 ? { etag: '"2"' } : {} };
    });
    const tab = await site.open(editor('if-match'));
    const tags = [];
    const saveTag = async () => tags.push((await save(tab)).headers['if-match']);
    for (let count = 3; count--;) await saveTag();
    await tab.type('note', 'Mine');
    await tab.leave();
    ann.version = 9;
    await tab.back();
    await eventually(async () => (await tab.values()).note, 'Mine');
    await saveTag();
    await tab.says(CONFLICT);
    await tab.click('f-messages >>> button');
    await tab.idle();
    await saveTag();
    assert.deepEqual([tags, ann.note], [['"1"', '"2"', '"3"', '"4"', '"9"'], 'Mine']);
  });

  for (const [what, hasArrived] of [
    ['has arrived', true],
    ['has not arrived', false],
  ]) {
    it(`keeps the edits before and after a lost save that ${what}`, async () => {
      const ann = serve('ann', { version: 1, name: 'Ann', note: 'Old', rows: [A] }, (body) => {
        if (body.version !== ann.version) return { status: 412, json: {} };
        const rows = body.rows.map((it, at) => ({ ...it, id: at + 1 }));
        Object.assign(ann, hasArrived && { ...body, rows }, { version: ann.version + 1 });
        return body.version === 1 ? { lost: true } : { json: ann };
      });
      const tab = await site.open(editor());
      await tab.type('name', 'ANN');
      await tab.type('note', 'New');
      await addRows(tab, 1, 'B', 'C');
      await save(tab);
      await tab.type('note', 'Old');
      await tab.type('rows[1].memo', 'Edited');
      await tab.click('[data-f-row="3"] [data-row=remove]');
      await save(tab);
      await tab.says(CONFLICT);
      await tab.click('f-messages >>> button');
      await tab.idle();
      const { body } = await save(tab);
      const rows = [A, row(hasArrived && 2, 'B', 'Edited')];
      assert.deepEqual(body, { version: 2, name: 'ANN', note: 'Old', city: 'Oslo', rows });
    });
  }

  for (const [how, selector] of [
    ['a submit', '#save'],
    ['the message’s button', 'f-messages >>> button'],
  ]) {
    it(`is loaded again by ${how} after a failure`, async () => {
      const second = gate();
      const replies = [{ status: 503 }, second.then(() => ({ json: { name: 'Ann' } }))];
      site.on('GET /people?id=ann', () => replies.shift());
      const tab = await site.open(editor());
      await tab.says('The form could not be loaded; the server answered 503.');
      await tab.click(selector);
      await eventually(() => replies.length, 0);
      await tab.says();
      second.open();
      await tab.shows(shown({ name: 'Ann' }));
      await tab.says();
    });
  }

  for (const min of [0, 1]) {
    it(`in a page without a server’s record comes back as it was left, with min="${min}"`, async () => {
      const tab = await site.open(`<form><f-repeat name="rows" min="${min}"><template><div>
          <f-select-one name="size"><option>S</option><option>M</option></f-select-one>
          <f-input name="sku"></f-input><input name="memo"><input type="hidden" name="kind" value="k">
          <f-repeat name="parts"><template><p><f-checkbox name="spare">Spare</f-checkbox>
            <input name="part"></p></template><button data-row="add" class="part">Add</button>
          </f-repeat></div></template><button data-row="add" id="add">Add</button></f-repeat>
        <f-textarea><textarea name="note"></textarea></f-textarea></form>`);
      for (let count = min; count < 2; count++) await tab.click('#add');
      await tab.type('rows[1].sku', 'one');
      await tab.type('rows[1].memo', 'two');
      await tab.click('[data-f-row="2"] .part');
      await tab.type('rows[1].parts[0].part', 'three');
      await tab.page.type('textarea', 'four');
      const left = await tab.values();
      assert.deepEqual(left.rows[1].parts, [{ spare: false, part: 'three' }]);
      for (let count = 2; count--;) {
        await tab.leave();
        await tab.back();
        await tab.shows(left);
      }
    });
  }
});
