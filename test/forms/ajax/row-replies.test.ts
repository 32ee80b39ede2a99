import { expect } from '@open-wc/testing';
import { getValues, isDirty, setValues, updateModel } from '../../../src/index.js';
import { backEnd } from '../../support/back-end.js';
import { mount, settle } from '../../support/page.js';
import { retype, until } from '../checking.js';
import { mountAjax } from './ajax-page.js';

const rowsOf = (content = '', name = 'rows', attributes = '') =>
  `<f-repeat name="${name}" ${attributes}><template><p><f-input name="sku"></f-input>${content}</p></template></f-repeat>`;

const row = (id: number | string | undefined, sku: string) => ({ ...(id && { id }), sku });

async function loaded(markup: string, ...answers: any[]) {
  const page = await mountAjax('method="put" load', markup, ...answers);
  await page.idle();
  return page;
}

describe('rows and the reply to a save', () => {
  it('keep an edit, a removal and an addition made meanwhile, when the reply has another row', async () => {
    const reply = { rows: [row(9, 'extra'), row(3, 'c'), row(2, 'b'), row(1, 'a')] };
    const page = await loaded(
      rowsOf(),
      { body: { rows: [row(1, 'a'), row(2, 'b')] } },
      { body: reply, hold: true },
    );
    const repeat = page.$('f-repeat');
    repeat.addRow({ sku: 'c' });
    page.form.requestSubmit();
    await retype(page.field('rows[2].sku'), 'c2');
    repeat.removeRow(0);
    await page.server.release(1);
    await page.idle();
    page.form.requestSubmit();
    expect(await page.server.json(2)).to.eql({
      rows: [row(9, 'extra'), row(3, 'c2'), row(2, 'b')],
    });
  });

  it('give hidden inputs their new ids and versions', async () => {
    const page = await loaded(
      `<input type="hidden" name="version">${rowsOf('<input type="hidden" name="id">')}`,
      { body: { version: 1, rows: [] } },
      { body: { version: 2, rows: [row(5, 'a'), row(4, 'z')] } },
    );
    for (const sku of 'za') page.$('f-repeat').addRow({ sku });
    await page.save();
    expect(isDirty(page.form)).to.equal(false);
    await page.save();
    expect(await page.server.json(2)).to.eql({
      version: '2',
      rows: [row('4', 'z'), row('5', 'a')],
    });
  });

  it('give nested rows their own ids', async () => {
    const outer = (id: number, sku: string, ...parts: object[]) => ({ id, sku, parts });
    const page = await loaded(
      rowsOf(rowsOf('', 'parts')),
      { body: { rows: [outer(1, 'z'), outer(2, 'a')] } },
      { body: { rows: [outer(2, 'a'), outer(1, 'z', row(7, 'm'), row(8, 'n'))] } },
    );
    for (const sku of 'nm') page.field('rows[0].parts').addRow({ sku });
    await page.save();
    await page.save();
    expect(await page.server.json(2)).to.eql({
      rows: [outer(1, 'z', row(8, 'n'), row(7, 'm')), outer(2, 'a')],
    });
  });

  it('keep their ids where the markup writes them out and the reply is sorted', async () => {
    const rows = [row(1, 'z'), row(2, 'a')];
    const markup = '<f-input name="rows[0].sku"></f-input><f-input name="rows[1].sku"></f-input>';
    const page = await loaded(markup, { body: { rows } }, { body: { rows: rows.toReversed() } });
    await page.save();
    await page.save();
    expect(await page.server.json(2)).to.eql({ rows });
  });
});

describe('rows and a record that arrives', () => {
  it('keep text that was typed into a blank row apart from the record’s rows', async () => {
    const page = await mountAjax('load', rowsOf('', 'rows', 'min="1"'), {
      body: { rows: [row(1, 'a')] },
      hold: true,
    });
    await retype(page.field('rows[0].sku'), 'mine');
    await page.server.release(0);
    await page.idle();
    page.form.requestSubmit();
    expect(await page.server.json(1)).to.eql({ rows: [row(1, 'a'), row(undefined, 'mine')] });
  });

  it('in a clone of the page keep their edits, and the version that those were made on', async () => {
    const page = await loaded(
      rowsOf(),
      { body: { version: 1, rows: [row(1, 'a'), row(2, 'b'), row(3, 'c')] } },
      { body: { version: 2, rows: [row(2, 'b'), row(3, 'c')] } },
    );
    await retype(page.field('rows[1].sku'), 'b2');
    await settle();
    const clone = page.form.cloneNode(true) as HTMLFormElement;
    page.form.replaceWith(clone);
    await page.server.request(1);
    await until(() => !clone.hasAttribute('aria-busy'));
    clone.requestSubmit();
    expect(await page.server.json(2)).to.eql({ version: 1, rows: [row(2, 'b2'), row(3, 'c')] });
  });

  it('lose what the record no longer has when it is loaded again', async () => {
    const page = await loaded(
      `<f-input name="note"></f-input><input type="hidden" name="_token" value="t">${rowsOf('<input name="memo">')}`,
      { body: { note: 'Old', rows: [{ id: 1, sku: 'a', memo: 'Old' }] } },
      { status: 412 },
      { body: { rows: [row(1, 'a')] } },
    );
    await page.save();
    page.$('f-messages').shadowRoot.querySelector('button').click();
    await page.idle();
    expect(getValues(page.form)).to.eql({
      note: null,
      _token: 't',
      rows: [{ sku: 'a', memo: '' }],
    });
  });

  it('are not flagged for removal in another record, nor is a failed save hidden by it', async () => {
    const page = await loaded(
      `<input type="hidden" name="_token" value="t"><input type="hidden" name="owner">
      <f-repeat name="rows" remove-flag="_destroy">
        <p data-f-row="1"><input type="hidden" name="rows[0].id" value="1"><f-input name="rows[0].sku"></f-input></p>
        <template><p><f-input name="sku"></f-input></p></template></f-repeat>`,
      { body: { rows: [row(1, 'a')] } },
      { status: 500, hold: true },
    );
    const next = await backEnd({ body: { id: 8 } });
    page.field('owner').value = 'Ann';
    page.field('_token').value = 'renewed';
    page.form.requestSubmit();
    page.form.action = next.url;
    await page.server.release(1);
    await next.request(0);
    await page.idle();
    expect(page.said()).to.eql(['Unsaved changes to another record were discarded.']);
    await page.save();
    expect(await next.json(1)).to.eql({ id: 8, _token: 'renewed', owner: '', rows: [] });
  });
});

describe('rows and a script’s model', () => {
  it('pass nothing from one id to another', async () => {
    const { form } = await mount(rowsOf('<input name="memo">'));
    setValues(form, { rows: [{ id: 1, sku: 'a', memo: 'Private' }] });
    setValues(form, { rows: [row(2, 'b')] });
    expect(getValues(form)).to.eql({ rows: [{ sku: 'b', memo: '' }] });
  });

  it('are written to the object with their id, if a server has rendered them', async () => {
    const { form } = await mount(`<f-repeat name="rows">
      <p data-f-row="1"><input type="hidden" name="rows[0].id" value="2"><input name="rows[0].sku" value="b2"></p>
      <template><p><input name="sku"></p></template></f-repeat>`);
    const model = {
      rows: [
        { id: 1, price: 10 },
        { id: 2, price: 20 },
      ],
    };
    await updateModel(form, model);
    expect(model).to.eql({ rows: [{ id: '2', sku: 'b2', price: 20 }] });
  });
});
