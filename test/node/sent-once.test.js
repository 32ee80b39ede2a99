import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { describeEachSetup, gate } from '../support/slow-site.js';
import { eventually } from '../support/waiting.js';

const SENT = 'This form has been sent.';
const UNSENT = 'Your latest changes have not been saved yet.';
const UNKNOWN = 'No answer came from the server, so it is not known whether this was saved.';

const checkout = (attributes) => `<link rel="stylesheet" href="/dist/theme.css">
  <form action="/pay" method="post" class="f-theme"><f-ajax ${attributes}></f-ajax>
    <f-input name="name" label="Name" value="Ann" required></f-input>
    <f-input name="card" label="Card" autocomplete="cc-number" required></f-input>
    <input name="code" autocomplete="cc-csc" aria-label="Code">
    <button id="pay">Pay</button><button type="reset" id="reset">Reset</button>
    <f-messages></f-messages>
  </form>`;

describeEachSetup('a payment', (site, cached) => {
  async function fillIn(attributes, reply = () => ({ status: 201, json: {} })) {
    site.on('POST /pay', reply);
    const tab = await site.open(checkout(attributes));
    await tab.type('card', '4242');
    await tab.type('code', '123');
    return tab;
  }

  async function pay(tab) {
    await tab.click('#pay');
    await tab.idle();
  }

  const payments = () => site.sent('POST /pay');
  const keys = () => payments().map(({ headers }) => headers['idempotency-key']);
  /** Numbers the keys in the order in which they first came. */
  const keyPattern = () => keys().map((key) => [...new Set(keys())].indexOf(key));

  it('is not sent again while the next page loads, even after an edit', async () => {
    const thanks = gate();
    site.on('GET /thanks', () => thanks.then(() => ({ html: 'Thanks' })));
    const tab = await fillIn('redirect="/thanks"');
    const [press, enterName] = [await tab.pointAt('#pay'), await tab.pointAt('[name=code]')];
    await press();
    await eventually(() => site.sent('GET /thanks').length, 1);
    await press();
    await enterName();
    await tab.page.keyboard.type('4\n');
    await setTimeout(300);
    thanks.open();
    await tab.isAt('/thanks');
    assert.equal(payments().length, 1);
  });

  it('has no secrets after going back, and is sent again only after an edit', async () => {
    const tab = await fillIn('redirect="/thanks"');
    await Promise.all([tab.page.waitForNavigation(), tab.click('#pay')]);
    await tab.back();
    await tab.says(SENT);
    await tab.shows({ name: 'Ann', card: null, code: '' });
    assert.doesNotMatch(await tab.page.content(), /"123"|"4242"/);
    await pay(tab);
    await tab.says(SENT);
    assert.equal(payments().length, 1);
    await tab.click('#reset');
    await tab.says();
    await tab.shows({ name: 'Ann', card: null, code: '' });
    await tab.type('card', '5555');
    await Promise.all([tab.page.waitForNavigation(), tab.click('#pay')]);
    assert.deepEqual(keyPattern(), [0, 1]);
  });

  it('stays sent after going back or reloading, even if it has nothing to fill in', async () => {
    site.on('POST /pay', () => ({ json: {} }));
    const tab = await site.open(`<form action="/pay" method="post" autocomplete="off">
      <f-ajax redirect="/thanks"></f-ajax><input type="hidden" name="order" value="7">
      <button id="pay">Pay</button></form>`);
    await Promise.all([tab.page.waitForNavigation(), tab.click('#pay')]);
    for (const comeBack of [() => tab.back(), () => tab.page.reload()]) {
      await comeBack();
      await tab.says(SENT);
      await pay(tab);
    }
    assert.equal(payments().length, 1);
  });

  it('with `once` is sent again only after an edit or a reset', async () => {
    site.on('POST /pay', () => ({ json: {} }));
    const tab = await site.open(checkout('once').replaceAll('required', ''));
    const counts = [];
    const steps = [
      () => {},
      () => {},
      () => tab.type('name', 'Bo'),
      () => {},
      () => tab.click('#reset'),
      () => tab.page.$eval('[name=name]', (it) => (it.value = 'Cy')),
    ];
    for (const step of steps) {
      await step();
      await pay(tab);
      await tab.says(SENT);
      counts.push(payments().length);
    }
    assert.deepEqual(counts, [1, 1, 2, 2, 3, 4]);
  });

  it('keeps its Idempotency-Key until the outcome is known', async () => {
    let status;
    const tab = await fillIn('', () => (status ? { status, json: {} } : { lost: true }));
    const pattern = [];
    for (status of [0, 504, 500, 408, 409, 429, 422, 201, 201]) {
      await pay(tab);
      if (status === 0 || status === 504) await tab.says(UNKNOWN);
      // Chromium may repeat a request that gets a 408 by itself.
      pattern.push(keyPattern().at(-1));
    }
    assert.deepEqual(pattern, [0, 0, 0, 0, 0, 0, 0, 1, 2]);
    assert.match(keys()[0], /^[\da-f-]{36}$/);
  });

  it('gets a new Idempotency-Key for other data, but not for going back', async () => {
    const tab = await fillIn('', () => ({ lost: true }));
    await pay(tab);
    await tab.type('card', '5555');
    await pay(tab);
    await tab.type('name', 'Bo');
    await pay(tab);
    await tab.leave();
    await tab.back();
    await tab.says(UNKNOWN);
    await eventually(async () => (await tab.values()).card, cached ? '5555' : null);
    await tab.type('card', '5555');
    await tab.type('code', '123');
    await pay(tab);
    assert.deepEqual(keyPattern(), [0, 1, 2, 2]);
    assert.doesNotMatch(await tab.page.evaluate(() => JSON.stringify(sessionStorage)), /Bo"|"5555/);
  });

  it('asks before it leaves an edit that was made during the save', async () => {
    const reply = gate();
    const tab = await fillIn('redirect="/thanks"', () => reply.then(() => ({ json: {} })));
    const dialogs = [];
    tab.page.on('dialog', (dialog) => (dialogs.push(dialog.type()), dialog.dismiss()));
    await tab.click('#pay');
    await tab.type('name', 'Bo');
    reply.open();
    await eventually(() => dialogs, ['beforeunload']);
    await tab.idle();
    await tab.says(SENT, UNSENT);
    await tab.type('card', '5555');
    await Promise.all([tab.page.waitForNavigation(), tab.click('#pay')]);
    assert.deepEqual([payments().map(({ body }) => body.name), dialogs.length], [['Ann', 'Bo'], 1]);
  });

  it('still says that it was sent when the person types on through the save', async () => {
    const reply = gate();
    const tab = await fillIn('once success-message="Paid."', () =>
      reply.then(() => ({ json: {} })),
    );
    await tab.click('#pay');
    await tab.type('name', 'Bo');
    reply.open();
    await tab.says('Paid.', SENT, UNSENT);
    await tab.page.keyboard.type('b');
    await tab.says(SENT, UNSENT);
  });

  it('shows that it is working, and words its failures as the form says', async () => {
    const reply = gate();
    const replies = [reply.then(() => ({ status: 500, html: '' })), { status: 504, html: '' }];
    const texts = 'failure-message="Not paid ({status})." unknown-message="Perhaps paid."';
    const tab = await fillIn(texts, () => replies.shift());
    const animations = () => tab.page.$eval('#pay', (it) => getComputedStyle(it).animationName);
    await tab.click('#pay');
    await eventually(animations, 'f-busy');
    reply.open();
    await tab.says('Not paid (500).');
    assert.equal(await animations(), 'none');
    await pay(tab);
    await tab.says('Perhaps paid.');
  });
});
