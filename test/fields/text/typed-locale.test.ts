import { expect } from '@open-wc/testing';
import { createConverter, type Context } from '../../../src/index.js';
import { all, until } from '../../support/choices.js';
import { click, press, type } from '../../support/input.js';
import { formEntries, mount, settle, sleep } from '../../support/page.js';

const MONEY = '<f-convert-number type="currency" currency-code="EUR"></f-convert-number>';

/** Mounts a German form, whose field has typed text and has been left. */
async function typeIn(text: string, attributes: string, content = '', tag = 'f-input') {
  const page = await mount(
    `<${tag} id="x" name="x" label="X" ${attributes}>${content}</${tag}>
    <input><f-messages for="x"></f-messages>`,
    'lang="de" data-server-check',
  );
  const field = page.$('#x');
  if (text) {
    field.focus();
    await type(text);
    page.$('input').focus();
    await settle();
  }
  const switchTo = async (lang: string) => ((page.form.lang = lang), settle());
  const takeOffer = async (offer: string) => {
    const find = () =>
      all(page.$('f-messages'), '[part=offer]').find((it) => it.textContent.endsWith(` ${offer}?`));
    await field.validate();
    await until(find);
    await click(find());
  };
  return { ...page, field, switchTo, takeOffer };
}

describe('text that was typed in another locale', () => {
  it('stays rejected, with the example and the offers in the new locale', async () => {
    const { field, form, switchTo } = await typeIn('1,500', '', MONEY);
    const german = field.messages;
    await switchTo('en');
    expect([field.text, field.value]).to.eql(['1,500', null]);
    expect(field.messages[0].summary).to.match(/^X: “1,500” .* Example: €1,234\.56$/);
    expect(field.messages[0].offers).to.have.members(['€1,500.00', '€1.50']);
    expect(formEntries(form)).to.eql([
      ['x', '1,500'],
      ['f-text', '[["x",0,"de"]]'],
    ]);
    await switchTo('de');
    expect(field.messages).to.eql(german);
  });

  for (const [offer, value] of Object.entries({ '€1,500.00': 1500, '€1.50': 1.5 })) {
    it(`gives the value that the offer ${offer} shows`, async () => {
      const { field, switchTo, takeOffer } = await typeIn('1,500', '', MONEY);
      await switchTo('en');
      await takeOffer(offer);
      expect(field.value).to.equal(value);
    });
  }

  it('is read in the new locale after an edit', async () => {
    const { field, switchTo } = await typeIn('1,500', '', MONEY);
    await switchTo('en');
    field.focus();
    await press('End');
    await type('.5');
    expect(field.value).to.equal(1500.5);
  });

  it('stays rejected as a duration, and in a `text` attribute', async () => {
    const duration = await typeIn('1.30 h', '', '<f-convert-duration></f-convert-duration>');
    const filled = await typeIn('', 'text="1,500"', MONEY);
    for (const { field, switchTo } of [duration, filled]) {
      await switchTo('en');
      expect([field.value, field.validity.badInput]).to.eql([null, true]);
    }
  });

  it('takes the locale of the page that its field is first put in', async () => {
    const { form } = await mount('', 'lang="de"');
    const field = Object.assign(document.createElement('f-input'), { converter: 'integer' });
    field.text = '1.234.567';
    expect(form.appendChild(field).value).to.equal(1234567);
  });

  it('is read in its own locale by an async converter that was pending', async () => {
    const { field, switchTo } = await typeIn('', '');
    const number = ({ locale }: Context) => createConverter('number', { locale });
    field.converter = {
      getAsObject: (text: string, context: Context) =>
        sleep(30).then(() => number(context).getAsObject(text)),
      getAsString: (value: number, context: Context) => number(context).getAsString(value),
    };
    field.text = '1.234';
    await switchTo('en');
    await until(() => !field.pending);
    expect([field.value, field.text]).to.eql([1234, '1,234']);
  });

  it('is restored in its own locale', async () => {
    const { field, switchTo } = await typeIn('', '', MONEY);
    await switchTo('en');
    field.formStateRestoreCallback('["1,500","de",null]', 'restore');
    expect([field.text, field.value]).to.eql(['1,500', null]);
  });

  it('does not match an item whose label the new locale prints in that way', async () => {
    const items = '<option value="1500"></option><option value="7"></option>';
    const { field, switchTo } = await typeIn(
      '1,500',
      'converter="number"',
      items,
      'f-autocomplete',
    );
    await switchTo('en');
    expect([field.text, field.value]).to.eql(['1,500', null]);
  });

  describe('beside chips', () => {
    const typeTag = (text: string, content = MONEY) =>
      typeIn(text, 'multiple editable', content, 'f-autocomplete');

    it('stays rejected, for a server too', async () => {
      const { field, form, switchTo } = await typeTag('2;1,500');
      await switchTo('en');
      expect(await field.validate()).to.equal(false);
      expect(formEntries(form)).to.eql([
        ['x', '2'],
        ['x', '1,500'],
        ['f-text', '[["x",0,"de",1]]'],
      ]);
    });

    it('stays rejected in a copy that is restored in another language', async () => {
      const { field, form } = await typeTag('2;1,500');
      const copy = field.cloneNode(true);
      field.remove();
      form.lang = 'en';
      form.prepend(copy);
      expect([await copy.validate(), copy.value, copy.text]).to.eql([false, [2], '1,500']);
    });

    it('gives way to an offer that is spelled the same', async () => {
      const { field, switchTo, takeOffer } = await typeTag(
        '1,500',
        '<f-convert-number integer-only></f-convert-number>',
      );
      await switchTo('en');
      await takeOffer('1,500');
      expect([field.value, field.text]).to.eql([[1500], '']);
    });

    it('is restored from a state that has no locales', async () => {
      const { field } = await typeTag('');
      field.formStateRestoreCallback('["3",[["2,00 €",null,"2"]]]', 'restore');
      expect([field.value, field.text]).to.eql([[2], '3']);
    });
  });
});
