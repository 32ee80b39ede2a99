import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventuallyPlain } from '../support/demo.js';
import { LOADER, textsAndValues, retype, SCRIPT, useSite } from '../support/site.js';

const FORM = `<form action="/record" lang="en"><f-ajax method="put" load></f-ajax>
  <f-input name="name"></f-input><f-input name="email"></f-input><f-input name="note"></f-input>
  <f-checkbox name="news"></f-checkbox>
  <f-select-one name="size"><option>S</option><option>M</option></f-select-one>
  <input name="city"><input name="gift" type="checkbox">
  <select name="pay"><option>cash</option><option>card</option><option>bill</option></select>
  <f-repeat name="rows"><template><f-input name="sku"></f-input></template></f-repeat>
</form><a href="elsewhere">Leave</a>`;

const FIRST = {
  name: 'Ann',
  email: 'old',
  note: 'Hi',
  news: true,
  size: 'S',
  city: 'Oslo',
  gift: true,
  pay: 'card',
  rows: [{ sku: 'a' }],
};
const SECOND = {
  ...FIRST,
  email: 'new',
  size: 'M',
  city: 'Rome',
  gift: false,
  pay: 'bill',
  rows: [{ sku: 'b' }],
};

const shows = (page, values) =>
  eventuallyPlain(
    () =>
      page.evaluate(async () =>
        (window.FacesElements ?? (await import('/dist/functions.js'))).getValues(document.forms[0]),
      ),
    values,
  );

describe('a page that is loaded again', () => {
  const site = useSite(['--disable-back-forward-cache']);

  async function goAndReturn(page) {
    await Promise.all([page.waitForNavigation(), page.click('a')]);
    await page.goBack();
  }

  const clone = (page) => page.$eval('form', (form) => form.replaceWith(form.cloneNode(true)));
  const RETURNS = {
    'by going back': [SCRIPT, goAndReturn],
    'by going back, with the loader,': [LOADER, goAndReturn],
    'as a clone': [SCRIPT, clone],
    'as a clone, with the loader,': [LOADER, clone],
  };
  for (const [how, [script, comeBack]] of Object.entries(RETURNS)) {
    it(`${how} keeps the user's changes on top of the newer record`, async () => {
      site.reply('/record', FIRST);
      const page = await site.open(script + FORM);
      await shows(page, FIRST);
      await retype(page, '[name=name]', 'Bo');
      await retype(page, '[name=note]', '');
      await page.keyboard.press('Backspace');
      await page.click('f-checkbox >>> input');
      site.reply('/record', SECOND);
      await comeBack(page);
      await shows(page, { ...SECOND, name: 'Bo', note: null, news: false });
      assert.deepEqual(page.problems, []);
    });
  }

  it('does not restore a card number, security code or one-time code', async () => {
    const hints = ['name', 'cc-csc', 'billing cc-number', 'one-time-code'];
    const fields = hints.map(
      (it, at) => `<f-input id="f${at}" name="f${at}" autocomplete="${it}"></f-input>`,
    );
    const page = await site.open(
      `${SCRIPT}<form>${fields.join('')}</form><a href="elsewhere">Leave</a>`,
    );
    for (const at of hints.keys()) await retype(page, `#f${at}`, '123');
    await goAndReturn(page);
    await eventuallyPlain(
      () => textsAndValues(page, 'f-input'),
      ['123', '123', '', null, '', null, '', null],
    );
  });
});
