// Random walks through editing and saving a record, each step of which is compared with a model.
// SAVING_SEEDS=20 takes the seeds from 1 to 20, and SAVING_SEEDS=17-17 takes only the one.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { releasedScript, skip } from '../support/released.js';
import { COMMANDS } from '../support/saving-model/commands.js';
import { Disagreement, replay, walkAtRandom } from '../support/saving-model/walk.js';
import { describeEachSetup, SCRIPTS, useSlowSite } from '../support/slow-site.js';

const SEED_COUNT = 4;
const STEP_COUNT = 30;

const [lastSeed, firstSeed = 1] = `${process.env.SAVING_SEEDS || SEED_COUNT}`
  .split('-')
  .map(Number)
  .reverse();
const seeds = Array.from({ length: lastSeed - firstSeed + 1 }, (_, at) => firstSeed + at);

const BACK = ['leaveAndGoBack', { id: 'ann' }];
const LOST = ['saveStoredButLost', { isLost: true }];

/** Steps that the first few seeds are unlikely to take. */
const RARE_WALKS = {
  'a save with the version of one whose reply was lost': [LOST, BACK, ['save']],
  'a native input that was cleared': [['typeInInput', { name: 'city', text: '' }], BACK],
  'a blank row whose reply was lost': [
    ['addRow', { sku: '' }],
    LOST,
    ['typeInField', { name: 'note', text: 'mine' }],
    ['save'],
    ['loadAgain'],
  ],
  'a new row below a colleague’s new row': [
    ['addRow', { sku: 'mine' }],
    ['moveRow', { from: 3, to: 2 }],
    ['colleagueAddsRow', { at: 0, sku: 'theirs' }],
    BACK,
  ],
  'a moved row when another record comes back': [
    ['moveRow', { from: 1, to: 0 }],
    ['leaveAndGoBack', { id: 'bob' }],
  ],
  'a rejected price in another language': [
    ['changeLang', { lang: 'de' }],
    ['typeAmbiguousPrice', { text: '1,500' }],
    ['changeLang', { lang: 'en' }],
    BACK,
  ],
};

describeEachSetup('a walk', (site, cached) => {
  const taken = new Set();

  for (const seed of seeds) {
    it(`agrees with the model for seed ${seed}`, async () => {
      for (const [name] of await walkAtRandom(site, seed, STEP_COUNT, { cached })) taken.add(name);
    });
  }

  for (const [title, steps] of cached ? [] : Object.entries(RARE_WALKS)) {
    it(`agrees with the model about ${title}`, () =>
      replay(site, steps, { cached, method: 'POST', hasHiddenInputs: false }));
  }

  it('has run every command', { skip: seeds.length < SEED_COUNT && 'Too few seeds.' }, () => {
    const missing = Object.keys(COMMANDS).filter((name) => !taken.has(name));
    assert.deepEqual(missing, []);
  });
});

describe('a walk with a release that mixes up rows and records', { skip }, () => {
  const files = {};
  const site = useSlowSite({ cached: false, script: SCRIPTS['the all-in-one script'], files });
  // The release lacks the newer messages, their button and the key of a POST. Only data counts here.
  const options = {
    cached: false,
    method: 'PUT',
    hasHiddenInputs: false,
    ignoresMessages: true,
    timeout: 1000,
  };

  before(() => (files['/dist/faces-elements.min.js'] = releasedScript()));

  for (const seed of [1, 2, 3]) {
    it(`disagrees with the model about the data for seed ${seed}`, async () => {
      await assert.rejects(walkAtRandom(site, seed, STEP_COUNT, options), ({ message, cause }) => {
        assert.ok(cause instanceof Disagreement, message);
        assert.match(`${cause.aspects}`, /texts|values|save|server/, message);
        return true;
      });
    });
  }
});
