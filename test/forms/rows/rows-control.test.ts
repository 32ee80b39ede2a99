import { expect } from '@open-wc/testing';
import { loadValues, takeSnapshot } from '../../../src/forms/model.js';
import { entriesIn, writeOver } from '../../../src/forms/records/entries.js';
import { restoreRows, savedState } from '../../../src/forms/rows/saved-rows.js';
import { getValues, isDirty, setValues, updateModel } from '../../../src/index.js';
import { click } from '../../support/input.js';
import { mount, formEntries, settle } from '../../support/page.js';
import { enter } from '../checking.js';
import { button, LINE, lines, named, repeat } from './rows.js';

const record = (...ids: number[]) => ({ rows: ids.map((id) => ({ id, qty: id, note: '' })) });

/** The values written over the objects that the rows were made from. */
function body(form: HTMLFormElement) {
  const written = {};
  writeOver(written, entriesIn(form));
  return written;
}

describe('the initial rows', () => {
  it('are restored by a reset, with their values and nested rows', async () => {
    const content = LINE + repeat('', '<input type="hidden" name="[]">', 'tags');
    const { form, $ } = await mount(`${repeat('', content)}<button type="reset">Reset</button>`);
    const model = { rows: [1, 2].map((qty) => ({ qty, note: `n${qty}`, tags: ['a', 'b'] })) };
    setValues(form, model, { initial: true });
    expect(isDirty(form)).to.equal(false);
    setValues(form, { rows: [{ qty: 9, note: 'x', tags: ['z'] }, {}, {}] });
    $('f-repeat').removeRow(0);
    await click($('[type=reset]'));
    expect([getValues(form), isDirty(form)]).to.eql([model, false]);
  });

  it('are back when a script’s click on the reset button returns', async () => {
    const { form, $ } = await mount(`${repeat('min="1"')}<button type="reset">Reset</button>`);
    setValues(form, lines(1, 2));
    $('[type=reset]').click();
    expect(getValues(form)).to.eql(lines(null));
    $('f-repeat').addRow();
    await settle();
    expect(getValues(form)).to.eql(lines(null, null));
  });

  it('are compared by their values, and a changed array is returned whole', async () => {
    const { form, $ } = await mount(`${repeat()}<input name="other">`);
    setValues(form, lines(1, 2), { initial: true });
    await click($(button('down', 1)));
    expect(getValues(form, { changed: true })).to.eql(lines(2, 1));
    setValues(form, lines(1, 2));
    expect(isDirty(form)).to.equal(false);
    setValues(form, { rows: null });
    expect(getValues(form, { changed: true })).to.eql(lines());
    setValues(form, lines(1, 2));
    expect(isDirty(form)).to.equal(false);
    await enter($(named('rows[1].note')), 'x');
    expect(isDirty(form)).to.equal(true);
  });

  it('can be a snapshot that later changes leave alone', async () => {
    const { form, $ } = await mount(repeat());
    setValues(form, record(1, 2));
    const commit = takeSnapshot(form);
    $('f-repeat').removeRow(0);
    commit();
    expect([body(form), isDirty(form)]).to.eql([record(2), true]);
    form.reset();
    expect([body(form), isDirty(form)]).to.eql([record(1, 2), false]);
  });

  it('can be loaded without replacing a row that the user has added', async () => {
    const { form, $ } = await mount(repeat('min="1"'));
    $('f-repeat').addRow({ qty: 9 });
    loadValues(form, record(1, 2));
    expect(body(form)).to.eql({ rows: [...record(1, 2).rows, { qty: 9, note: '' }] });
    form.reset();
    expect(body(form)).to.eql(record(1, 2));
  });

  it('are found again in the record after going back', async () => {
    const before = await mount(repeat('', `${LINE}<input type="password">`));
    loadValues(before.form, record(1, 2, 3));
    expect(savedState(before.$('f-repeat'))).to.equal(null);
    before.$('f-repeat').removeRow(0);
    await click(before.$(button('down', 1)));
    await enter(before.$(named('rows[0].note')), 'typed');
    before.$('f-repeat').addRow({ qty: 9 });
    const { form, $ } = await mount(repeat());
    loadValues(form, record(1, 2, 3));
    restoreRows($('f-repeat'), JSON.parse(savedState(before.$('f-repeat'))!));
    expect(body(form)).to.eql({
      rows: [{ id: 3, qty: 3, note: 'typed' }, ...record(2).rows, { qty: 9, note: '' }],
    });
  });
});

describe('updateModel with rows', () => {
  it('keeps each object with its row', async () => {
    const { form, $ } = await mount(repeat());
    const model = record(1, 2, 3);
    const third = model.rows[2];
    setValues(form, model);
    $('f-repeat').removeRow(0);
    await click($(button('up', 2)));
    await updateModel(form, model);
    expect([model, model.rows[0] === third]).to.eql([record(3, 2), true]);
  });
});

describe('rows that came with the page', () => {
  const row = (at: number) => `
    <f-input data-f-row="${at + 1}" name="rows[${at}].qty" label="Q" converter="integer" value="${at + 5}"></f-input>
    text <button data-f-row="${at + 1}" data-row="remove">Remove</button>`;

  it('are adopted, as the initial ones', async () => {
    const { form, $ } = await mount(
      repeat('min="1"').replace('<template>', `${row(0)}${row(1)}$&`),
    );
    expect([getValues(form), isDirty(form)]).to.eql([{ rows: [{ qty: 5 }, { qty: 6 }] }, false]);
    await click($(button('remove', 1)));
    expect([formEntries(form), form.textContent!.match(/text/g)]).to.eql([
      [['rows[0].qty', '6']],
      ['text'],
    ]);
    form.reset();
    expect(formEntries(form).join(' ')).to.equal('rows[0].qty,5 rows[1].qty,6');
  });

  it('work in a clone, nested ones and their buttons too', async () => {
    const inner = repeat('min="1"', '<input id="n" name="[]">', 'parts');
    const { form, $ } = await mount(repeat('max="2"', inner));
    setValues(form, { rows: [{ parts: ['a'] }, { parts: ['b', 'c'] }] });
    const clone = form.cloneNode(true) as HTMLFormElement;
    form.replaceWith(clone);
    await settle();
    await click($(`${named('rows')}>${button('remove', 1)}`));
    await click($(`${named('rows')}>[data-row=add]`));
    expect(getValues(clone)).to.eql({ rows: [{ parts: ['b', 'c'] }, { parts: [''] }] });
    expect(new Set([...clone.querySelectorAll('[id]')].map(({ id }) => id)).size).to.equal(3);
  });
});
