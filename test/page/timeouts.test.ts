import { expect } from '@open-wc/testing';
import {
  configureRequests,
  registerValidator,
  validateForm,
  type Context,
} from '../../src/index.js';
import { until } from '../support/choices.js';
import { captureReports, mount, settle, sleep, undoLater } from '../support/page.js';

const FIELD = '<f-input id="a" name="a" label="A" value="x"></f-input>';
const RULE = '<f-validate-fields fields="a" rule="all"></f-validate-fields>';

/** Returns a function that never answers its first call, and gives `result` after that. */
function silentOnce(result: unknown) {
  const signals: AbortSignal[] = [];
  const call = (_: unknown, { signal }: Context) =>
    signals.push(signal) > 1 ? Promise.resolve(result) : new Promise(() => {});
  return { signals, call };
}

describe('async work that never answers', () => {
  let reports: unknown[];
  beforeEach(() => {
    undoLater(configureRequests({ timeout: 100 }));
    reports = captureReports();
  });

  const cases: [string, string, ($: any, call: any) => void][] = [
    [
      'a validator',
      'A could not be checked. Please try again.',
      ($, call) => ($('#a').validators = [call]),
    ],
    [
      'a converter',
      'A could not be converted.',
      ($, call) => ($('#a').converter = { getAsObject: call, getAsString: String }),
    ],
    [
      'a cross-field rule',
      'could not be checked. Please try again.',
      ($, call) => {
        undoLater(registerValidator('remote', call));
        $('f-validate-fields').validatorId = 'remote';
      },
    ],
  ];
  for (const [name, summary, install] of cases) {
    it(`fails after the timeout and is retried by the next submit, in ${name}`, async () => {
      const rule = name.endsWith('rule') ? RULE : '';
      const { $, form, submits } = await mount(FIELD + rule);
      const { signals, call } = silentOnce(name === 'a converter' ? 'x' : true);
      const busyAtSubmit: unknown[] = [];
      form.addEventListener('submit', () => busyAtSubmit.push(form.getAttribute('aria-busy')));
      install($, call);
      form.requestSubmit();
      expect(form.getAttribute('aria-busy')).to.equal('true');
      await until(() => !form.hasAttribute('aria-busy'));
      expect($('#a').validationMessage).to.contain(summary);
      expect([signals[0]!.aborted, submits, reports.length]).to.eql([true, [], 1]);
      form.requestSubmit();
      await until(() => submits.length);
      expect(busyAtSubmit).to.eql([null]);
    });
  }

  it('makes validate() and validateForm() resolve to false', async () => {
    const { $, form } = await mount(FIELD);
    $('#a').validators = [() => new Promise(() => {})];
    expect([await $('#a').validate(), await validateForm(form)]).to.eql([false, false]);
  });

  it('ignores a late answer, and leaves the calls that answered in time', async () => {
    const { $ } = await mount(FIELD);
    $('#a').validators = [async () => 'Taken.', () => sleep(150)];
    await sleep(200);
    expect($('#a').messages.map(({ summary }: any) => summary)).to.eql([
      'Taken.',
      'A could not be checked. Please try again.',
    ]);
  });

  it('does not abort work that has answered', async () => {
    const { $ } = await mount(FIELD);
    let signal: AbortSignal | undefined;
    $('#a').validators = [async (_: unknown, context: Context) => void (signal = context.signal)];
    await sleep(150);
    expect([signal!.aborted, $('#a').messages]).to.eql([false, []]);
  });

  it('fails in a converter of items', async () => {
    const { $ } = await mount('<f-select-one label="A"><option>1</option></f-select-one>');
    $('f-select-one').converter = { getAsObject: () => new Promise(() => {}), getAsString: String };
    expect(await $('f-select-one').validate()).to.equal(false);
    expect($('f-select-one').validationMessage).to.contain('did not answer in time');
  });
});

describe('a form with a held submit', () => {
  async function hold(attributes?: string) {
    const page = await mount(FIELD, attributes);
    page.$('#a').validators = [() => sleep(30)];
    page.form.requestSubmit();
    return page;
  }

  it('stops being busy when a reset drops the submit', async () => {
    const { form } = await hold();
    form.reset();
    await settle();
    expect(form.hasAttribute('aria-busy')).to.equal(false);
  });

  it('stays busy if it was so before', async () => {
    const { form, submits } = await hold('aria-busy="true"');
    await until(() => submits.length);
    expect(form.getAttribute('aria-busy')).to.equal('true');
  });
});
