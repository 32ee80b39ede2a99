import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../test/support/waiting.js';
import { Site } from './support/site.js';

const PAGE = '/bootstrap/index.html';
const LIBRARY = '/node_modules/faces-elements/dist/faces-elements.min.js';
const GREY = 'rgb(222, 226, 230)';
const RED = 'rgb(220, 53, 69)';

describe('Bootstrap, on adopted controls', () => {
  const site = new Site();
  const open = () => site.open(PAGE, '#note-field:defined');
  const sent = () => site.posts.map((entries) => `${new URLSearchParams(entries)}`);
  const border = (at, id) => at.page.$eval(`#${id}`, (it) => getComputedStyle(it).borderColor);
  const boxes = (at) =>
    at.page.$$eval('.form-control, .btn', (all) =>
      all.map((it) => it.getBoundingClientRect().toJSON()),
    );

  /** Opens the page without the library, and gives a function that lets it load. */
  async function openEarly() {
    const release = site.hold(LIBRARY);
    const at = await site.open(PAGE, '#save');
    await eventually(() => border(at, 'price'), GREY);
    return [at, () => (release(), at.page.waitForSelector('#note-field:defined'))];
  }

  it('looks the same before and after the library loads', async () => {
    const [at, load] = await openEarly();
    const before = await boxes(at);
    await load();
    assert.deepEqual(await boxes(at), before);
    assert.equal(await border(at, 'price'), GREY);
  });

  it('keeps what was typed before the library loaded, and posts one entry a field', async () => {
    const [at, load] = await openEarly();
    await at.type('note', ' Ring twice ');
    await at.type('price', '1000.');
    await load();
    await at.page.keyboard.type('50');
    assert.equal(await at.text('price'), '1000.50');
    await at.press('Enter');
    await eventually(sent, ['price=1000.5&note=Ring+twice']);
  });

  it("marks invalid text in Bootstrap's red until it is mended", async () => {
    const at = await open();
    await at.type('price', '12x');
    await at.press('Tab');
    await eventually(() => border(at, 'price'), RED);
    assert.match((await at.messages()).join(), /^Price.*12x/);
    const colour = (it) => getComputedStyle(it).color;
    assert.equal(await at.page.$eval('f-messages >>> [part=summary]', colour), RED);
    await at.type('price', '1000.50');
    await at.press('Tab');
    await eventually(() => border(at, 'price'), GREY);
    assert.deepEqual([await at.text('price'), await at.messages()], ['1,000.50', []]);
  });

  it('stops a submit, and focuses the first invalid control', async () => {
    const at = await open();
    await at.type('price', '');
    await at.press('Backspace');
    await at.type('note', 'Leave it with the neighbours');
    await at.click('save');
    await eventually(() => at.page.evaluate(() => document.activeElement.id), 'price');
    const labels = (await at.messages()).map((summary) => /^\w+/.exec(summary)[0]);
    assert.deepEqual([labels, sent()], [['Price', 'Note'], []]);
  });
});
