import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  LOADER,
  whenDefined,
  textsAndValues,
  submittedQuery,
  retype,
  SCRIPT,
  useSite,
} from '../support/site.js';

const NUMBER = '<f-convert-number max-fraction-digits="2"></f-convert-number>';
const ITEMS = '<option>a</option><option>b</option>';

const FORM = `<form lang="de">
  <f-input id="good" name="good">${NUMBER}</f-input>
  <f-input id="bad" name="bad">${NUMBER}</f-input>
  <f-input id="cleared" name="cleared" value="5">${NUMBER}</f-input>
  <f-input id="unedited" name="unedited" value="1.23456">${NUMBER}</f-input>
  <f-input id="own"><input name="own">${NUMBER}</f-input>
  <f-input id="secret" name="secret" type="password"></f-input>
  <f-textarea id="note" name="note"></f-textarea>
  <f-checkbox id="box" name="box" value="true"></f-checkbox>
  <f-select-one id="one" name="one">${ITEMS}</f-select-one>
  <f-select-many id="many" name="many">${ITEMS}</f-select-many>
  <input id="native" name="native">
</form><a href="elsewhere">Leave</a>`;

for (const cached of [true, false]) {
  describe(`going back, ${cached ? 'with' : 'without'} the back/forward cache`, () => {
    const site = useSite(cached ? [] : ['--disable-back-forward-cache']);

    for (const [where, html] of [
      ['first', SCRIPT + FORM],
      ['last', FORM + SCRIPT],
      ['of the loader', LOADER + FORM],
    ]) {
      it(`restores what was entered, with the script ${where}`, async () => {
        const page = await site.open(html);
        await whenDefined(page);
        const entries = {
          good: '1234,5',
          bad: '1.5',
          cleared: '',
          own: '2000',
          secret: 's',
          note: 'n',
          native: 'v',
        };
        for (const [id, text] of Object.entries(entries)) {
          await retype(page, `#${id}`, text);
          if (!text) await page.keyboard.press('Backspace');
        }
        await page.click('#box');
        await page.select('#one >>> select', 'b');
        await page.click('#many >>> input');
        await page.evaluate('window.same = true');
        await Promise.all([page.waitForNavigation(), page.click('a')]);
        await page.goBack();
        await page.waitForFunction('window.good?.text && window.native.value');
        assert.equal(await page.evaluate('!!window.same'), cached);
        assert.deepEqual(await textsAndValues(page, '#good,#bad,#own'), [
          '1.234,5',
          1234.5,
          '1.5',
          null,
          '2.000',
          2000,
        ]);
        assert.equal(
          await submittedQuery(page),
          `good=1234.5&bad=1.5&cleared=&unedited=1.23456&own=2000&secret=${cached ? 's' : ''}&note=n&one=b&many=a&native=v`,
        );
        assert.deepEqual(page.problems, []);
      });
    }
  });
}

describe('a field in a running page', () => {
  const site = useSite(['--js-flags=--expose-gc']);

  it('is garbage-collected once it is removed', async () => {
    const page = await site.open(`${SCRIPT}<form><div></div><f-messages></f-messages></form>`);
    await page.$eval(
      'div',
      async (box, html) => {
        box.innerHTML = html;
        document.forms[0].reportValidity();
        await new Promise((resolve) => setTimeout(resolve));
        window.refs = [...box.children].map((it) => new WeakRef(it));
        if (box.querySelector(':not(:defined)')) throw new Error('The library is not loaded.');
        document.activeElement.blur();
        box.replaceChildren();
      },
      `<label for="a">A</label><f-input id="a" required value="x">${NUMBER}</f-input>
      <f-input value="2026-01-01"><f-convert-date-time type="localDate"></f-convert-date-time></f-input>
      <f-input converter="integer" value="3"><input><f-validate-range minimum="5"></f-validate-range></f-input>
      <f-checkbox required></f-checkbox><f-textarea></f-textarea><f-output value="1">${NUMBER}</f-output>
      <f-select-one required>${ITEMS}</f-select-one><f-select-many>${ITEMS}</f-select-many>
      <f-autocomplete>${ITEMS}</f-autocomplete><f-messages for="a"></f-messages>`,
    );
    const kept = await page.evaluate(async () => {
      for (let round = 0; round < 10; round++) {
        await new Promise((resolve) => window.requestAnimationFrame(resolve));
        await window.gc({ type: 'major', execution: 'async' });
      }
      return window.refs.flatMap((it) => it.deref()?.outerHTML ?? []);
    });
    assert.deepEqual(kept, []);
  });

  it('does not change text during IME composition, nor submit on a composing Enter', async () => {
    const page =
      await site.open(`${SCRIPT}<form lang="ja" onsubmit="window.submits++; return false">
      <f-input id="f" name="f" validate-on="input" oninput="this.value = this.value">${NUMBER}</f-input>
      <button>Go</button></form><script>submits = 0</script>`);
    const driver = await page.createCDPSession();
    await page.click('#f');
    for (const text of ['１', '１２', '１２３４']) {
      const at = text.length;
      await driver.send('Input.imeSetComposition', { text, selectionStart: at, selectionEnd: at });
      assert.equal(await page.$eval('#f >>> input', (it) => it.value), text);
    }
    await driver.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 229,
    });
    await driver.send('Input.insertText', { text: '１２３４' });
    assert.deepEqual(
      [await textsAndValues(page, '#f'), await page.evaluate('submits')],
      [['１２３４', 1234], 0],
    );
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
    assert.deepEqual(
      [await textsAndValues(page, '#f'), await page.evaluate('submits')],
      [['1,234', 1234], 1],
    );
  });
});
