import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventuallyPlain } from '../support/demo.js';
import { LOADER, submittedQuery, retype, SCRIPT, useSite, whenDefined } from '../support/site.js';

const FORM = `<form lang="en">
  <label><input id="gift" type="checkbox" name="gift">Gift</label>
  <p><f-when field="gift"></f-when><f-input id="to" name="to"></f-input></p>
  <f-repeat name="rows" min="1">
    <template>
      <f-input name="qty" converter="integer"></f-input><input name="note">
      <input name="pin" type="password"><button data-row="up">Up</button>
    </template>
    <button data-row="add">Add</button>
  </f-repeat>
</form><a href="elsewhere">Leave</a>`;

for (const cached of [true, false]) {
  describe(`rows and conditions after going back, ${cached ? 'with' : 'without'} the cache`, () => {
    const site = useSite(cached ? [] : ['--disable-back-forward-cache']);

    for (const [where, html] of [
      ['first', SCRIPT + FORM],
      ['last', FORM + SCRIPT],
      ['of the loader', LOADER + FORM],
    ]) {
      it(`are as they were left, with the script ${where}`, async () => {
        const page = await site.open(html);
        await whenDefined(page);
        await page.click('#gift');
        await retype(page, '#to', 'Ann');
        await retype(page, '[name="rows[0].qty"]', 'x');
        await page.click('[data-row=add]');
        await page.click('[data-row=up]:enabled');
        await retype(page, '[name="rows[0].pin"]', 's');
        await retype(page, '[name="rows[0].note"]', 'n');
        await Promise.all([page.waitForNavigation(), page.click('a')]);
        await page.goBack();
        await eventuallyPlain(
          async () => decodeURIComponent(await submittedQuery(page)),
          `gift=on&to=Ann&rows[0].qty=&rows[0].note=n&rows[0].pin=${cached ? 's' : ''}&rows[1].qty=x&rows[1].note=&rows[1].pin=`,
        );
        assert.equal(await page.$('[form],form[id]'), null);
        assert.deepEqual(page.problems, []);
      });
    }
  });
}

const FORMSET = `<form lang="de"><input type="hidden" name="lines-TOTAL_FORMS" value="2">
  <f-repeat name="lines" index-token="#" count-field="lines-TOTAL_FORMS" remove-flag="DELETE">
    <p data-f-row="1"><input name="lines-0-sku" value="tea"><button data-row="remove">-</button></p>
    <p data-f-row="2"><input name="lines-1-sku" value="pot"></p>
    <template>
      <p><input name="lines-#-sku"><f-input converter="number"><input name="lines-#-kg"></f-input></p>
    </template>
    <button data-row="add">Add</button>
  </f-repeat>
</form><a href="elsewhere">Leave</a>`;

for (const cached of [true, false]) {
  describe(`a formset after going back, ${cached ? 'with' : 'without'} the cache`, () => {
    const site = useSite(cached ? [] : ['--disable-back-forward-cache']);

    for (const [how, script] of [
      ['the all-in-one script', SCRIPT],
      ['the loader', LOADER],
    ]) {
      it(`restores its row removal and its added row’s adopted control, with ${how}`, async () => {
        const page = await site.open(script + FORMSET);
        await page.waitForSelector('f-repeat:defined');
        await page.click('[data-row=remove]');
        await page.click('[data-row=add]');
        await page.waitForSelector('f-input[name]');
        await retype(page, 'f-input', '1,234');
        const submits = () =>
          eventuallyPlain(
            () => submittedQuery(page),
            'lines-TOTAL_FORMS=3&lines-0-sku=tea&lines-0-DELETE=true&lines-1-sku=pot&lines-2-sku=&lines-2-kg=1.234',
          );
        await submits();
        await Promise.all([page.waitForNavigation(), page.click('a')]);
        await page.goBack();
        await submits();
        assert.equal(await page.$eval('[data-f-row="1"]', (row) => row.hidden), true);
        assert.equal(await page.$('[form],form[id]'), null);
        assert.deepEqual(page.problems, []);
      });
    }
  });
}

const storedLine = ([id, kg], at) => `<p data-f-row="${at + 1}">
  <input type="hidden" name="lines-${at}-id" value="${id}"><input type="hidden" name="lines-${at}-DELETE">
  <f-input converter="number"><input name="lines-${at}-kg" value="${kg}"></f-input>
  <input name="lines-${at}-note"><button data-row="remove">-</button></p>`;

const formsetOf = (...lines) => `<form lang="en">
  <input name="title"><input name="author">
  <input type="hidden" name="lines-TOTAL_FORMS" value="${lines.length}">
  <f-repeat name="lines" index-token="#" count-field="lines-TOTAL_FORMS" remove-flag="DELETE">
    ${lines.map(storedLine).join('')}
    <template><p><input name="lines-#-note"></p></template><button data-row="add">Add</button>
  </f-repeat>
</form><a href="elsewhere">Leave</a>`;

describe('a formset that is fetched again after going back', () => {
  const site = useSite(['--disable-back-forward-cache']);

  /** Removes record 7, edits record 8 and adds a row, then returns to a page that has `lines`. */
  async function returnTo(place, ...lines) {
    const headers = { 'cache-control': 'no-store' };
    const page = await site.open(place(formsetOf([7, 1], [8, 2])), { headers });
    await whenDefined(page);
    await page.type('[name=title]', 'Trip');
    await retype(page, '[name=lines-1-kg]', '22');
    await page.type('[name=lines-1-note]', 'edited');
    await page.click('[data-row=remove]');
    await page.click('[data-row=add]');
    await page.type('[name=lines-2-note]', 'added');
    await Promise.all([page.waitForNavigation(), page.click('a')]);
    site.write('page.html', `<!doctype html><meta charset="utf-8">${place(formsetOf(...lines))}`);
    await page.goBack();
    await eventuallyPlain(() => page.$eval('[name=title]', ({ value }) => value), 'Trip');
    return page;
  }

  for (const [where, place] of Object.entries({
    first: (form) => SCRIPT + form,
    last: (form) => form + SCRIPT,
    'of the loader': (form) => LOADER + form,
  })) {
    it(`restores the user’s changes if its records are the same, with the script ${where}`, async () => {
      const page = await returnTo(place, [7, 1], [8, 2]);
      await eventuallyPlain(
        () => submittedQuery(page),
        'title=Trip&author=&lines-TOTAL_FORMS=3&lines-0-id=7&lines-0-DELETE=true&lines-0-kg=1&lines-0-note=' +
          '&lines-1-id=8&lines-1-DELETE=&lines-1-kg=22&lines-1-note=edited&lines-2-note=added',
      );
    });

    it(`applies each change to its own record and to no other, with the script ${where}`, async () => {
      const page = await returnTo(place, [8, 2], [9, 3]);
      await eventuallyPlain(
        () => submittedQuery(page),
        'title=Trip&author=&lines-TOTAL_FORMS=3&lines-0-id=8&lines-0-DELETE=&lines-0-kg=22&lines-0-note=edited' +
          '&lines-1-id=9&lines-1-DELETE=&lines-1-kg=3&lines-1-note=&lines-2-note=added',
      );
    });
  }
});
