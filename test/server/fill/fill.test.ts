import { expect } from '@open-wc/testing';
import { getValues, registerValidator, showErrors } from '../../../src/index.js';
import { compileForm } from '../../../src/server.js';
import { type } from '../../support/input.js';
import { mount, settle, shownIn, undoLater } from '../../support/page.js';
import { formOf } from '../checking.js';
import { registerSampleExtensions } from '../filling-in.js';

async function show(html: string) {
  const container = document.body.appendChild(document.createElement('div'));
  undoLater(() => container.remove());
  container.innerHTML = html;
  await settle();
  return {
    form: container.querySelector('form')!,
    $: (selector: string): any => container.querySelector(selector),
  };
}

const filled = async (html: string, entries: string) => {
  const form = compileForm(html);
  return form.fill(await form.check(new URLSearchParams(entries)));
};

describe('fill in another language than the page’s', () => {
  const PRICE = '<f-input name="p" label="Price" converter="number" required></f-input>';
  const rejected = new URLSearchParams({ p: '12.50', 'f-text': '[["p",0,"de"]]' });
  beforeEach(registerSampleExtensions);

  it('leaves the offers to the field, whose language may change', async () => {
    const form = compileForm(`<form lang="de" data-server-check>${PRICE}</form>`);
    const field = (await show(form.fill(await form.check(rejected)))).$('f-input');
    field.lang = 'en';
    expect(field.messages.flatMap(({ offers = [] }: any) => offers)).to.eql(['12.5']);
  });

  for (const [where, html] of Object.entries({
    'a form': `<form lang="en" data-server-check>${PRICE}</form>`,
    'a form in a page': `<div lang="en"><form data-server-check>${PRICE}</form></div>`,
    'a fragment': PRICE,
    'a field outside its form': `<div lang="en"><form id="f" data-server-check></form>
      ${PRICE.replace(' ', ' form="f" ')}</div>`,
  })) {
    it(`keeps rejected text invalid, with one message, in ${where}`, async () => {
      const form = compileForm(html);
      const result = await form.check(rejected, { locale: 'de' });
      const { text, value, messages } = (await show(form.fill(result))).$('f-input');
      const summaries = messages.map(({ summary }: any) => summary);
      expect([text, value, summaries]).to.eql(['12.50', null, [result.messages[0]!.summary]]);
    });
  }

  it('keeps rejected text invalid if only the submission gives its language', async () => {
    const form = formOf(PRICE);
    const field = (await show(form.fill(await form.check(rejected)))).$('f-input');
    expect([field.text, field.value]).to.eql(['12.50', null]);
  });

  it('keeps the value of an adopted control', async () => {
    const form = formOf('<f-input converter="number"><input name="p"></f-input>');
    const { $ } = await show(form.fill({ p: 1234 }, { locale: 'de' }));
    expect([$('input').value, $('f-input').value]).to.eql(['1.234', 1234]);
  });

  it('does not change a page that is already in the requested language', () => {
    const html = `<div lang="de"><form>${PRICE}</form></div>`;
    expect(compileForm(html).fill({}, { locale: 'de' })).to.equal(html);
  });
});

describe('fill', () => {
  it('writes the messages as text too, for a page without JavaScript', async () => {
    const html = await filled(
      '<form><f-messages></f-messages><f-input name="n" label="N" converter="integer"></f-input></form>',
      'n=</noscript>',
    );
    const page = new DOMParser().parseFromString(html, 'text/html');
    expect(page.querySelector('f-messages noscript')!.textContent).to.match(/^N: “<\/noscript>”/);
    expect(shownIn((await show(html)).$('f-messages'))).to.have.length(1);
  });

  it('changes nothing else, byte for byte', async () => {
    const page = (a: string, b: string, c: string) =>
      `<!DOCTYPE html>\r\n<!-- é -->&nbsp;<FORM><F-Input  name=a${a} ></F-Input><input name='b'${b}/><input type=checkbox name=c${c}>`;
    expect(await filled(page('', ' value=old ', ' checked'), 'a="1"&b=<2>')).to.equal(
      page(' value="&quot;1&quot;"', ' value="&lt;2&gt;" ', ''),
    );
  });

  it('returns no password and no card number', async () => {
    const html = await filled(
      `<form><f-input name="a" type="password" pattern="x"></f-input><input name="b" type="password">
      <f-input name="c" converter="card"></f-input><input name="d" autocomplete="cc-number"></form>`,
      'a=4242&b=4242&c=4242424242424241&d=4242',
    );
    expect(html).not.to.match(/(value|text)=|4242/);
  });

  it('shows messages that only the server has, and they do not block', async () => {
    const markup = `<f-messages></f-messages><f-input name="a" label="A" validator="v"></f-input><input name="b" aria-label="B">`;
    const undo = registerValidator('v', () => 'Taken.');
    const form = formOf(markup);
    const result = await form.check(new URLSearchParams('a=x&b=1&b=2'));
    result.messages.push({ name: 'a', severity: 'warn', summary: 'Short.' });
    const html = form.fill({ ...result });
    undo();
    undoLater(registerValidator('v', () => true));
    const page = await show(html);
    expect(shownIn(page.$('f-messages'))).to.deep.equal([
      'B: more than one value was sent.',
      'Taken.',
      'Short.',
    ]);
    expect(page.form.checkValidity()).to.equal(true);
    page.$('f-input').focus();
    await type('y');
    await settle();
    expect(shownIn(page.$('f-messages'))).to.deep.equal(['B: more than one value was sent.']);
  });

  it('shows an error that the field also finds immediately, and only once', async () => {
    const html =
      '<form lang="en"><f-messages></f-messages><f-input name="a" required></f-input></form>';
    const page = await show(await filled(html, ''));
    expect(shownIn(page.$('f-messages'))).to.deep.equal(['a is required.']);
  });

  it('writes a model, replacing the pre-rendered rows', async () => {
    const form = formOf(`
      <f-input name="day"><f-convert-date-time></f-convert-date-time></f-input>
      <f-select-one name="city"><f-select-items items='[{"id":1,"name":"Bern"}]'></f-select-items></f-select-one>
      <input name="kept" value="k"><input type="radio" name="r" value="x" checked><input type="radio" name="r" value="y">
      <f-repeat name="rows"><ul><li data-f-row="1"><input name="rows[0].n" value="old"></li>
        <template><li><label for="n">N</label><input id="n" name="n" type="number"></template></ul></f-repeat>`);
    const model = {
      day: new Date(0),
      city: { id: 1, name: 'Bern' },
      r: 'y',
      rows: [{ n: 1 }, { n: 2.5 }],
    };
    const page = await show(form.fill(model));
    expect(getValues(page.form)).to.deep.equal({ ...model, kept: 'k' });
    expect(page.$('[data-f-row="2"] label').control.name).to.equal('rows[1].n');
    page.$('f-repeat').removeRow(0);
    expect(getValues(page.form).rows).to.deep.equal([{ n: 2.5 }]);
  });

  it('returns a problem body that showErrors shows on the fields', async () => {
    const markup = '<f-input name="a.b[0]" label="B" type="email"></f-input>';
    const { problem } = await formOf(markup).check({ a: { b: ['x'] } });
    const page = await mount(`${markup}<f-messages></f-messages>`);
    expect(await showErrors(page.form, problem)).to.equal(true);
    expect(page.$('f-input').messages[0].summary).to.equal(problem!.errors[0]!.detail);
  });
});
