import { expect } from '@open-wc/testing';
import { compileForm } from '../../../src/server.js';
import { formEntries, mount } from '../../support/page.js';

const DAY = '<f-input name="day" type="date" min="today" max="today"></f-input>';
const form = compileForm(`<form lang="en" data-server-check>${DAY}</form>`);

/** Swedish dates are ISO's in every engine. */
const todayIn = (timeZone?: string) => new Date().toLocaleDateString('sv', { timeZone });

/** These two zones never have the same date, so one of them differs from the machine's. */
const far = ['Pacific/Kiritimati', 'Pacific/Pago_Pago'].find((it) => todayIn(it) !== todayIn())!;

describe('the user’s time zone', () => {
  const model = { day: todayIn(far), 'f-zone': far };

  it('is used only with timeZone: client, and is no value', async () => {
    for (const submission of [model, new URLSearchParams(model)]) {
      expect((await form.check(submission)).valid).to.equal(false);
      const result = await form.check(submission, { timeZone: 'client' });
      expect(result.values).to.eql({ day: model.day });
      expect(form.fill(result, { timeZone: 'client' })).not.to.contain('f-zone');
    }
  });

  for (const zone of [
    undefined,
    '',
    'Mars/Olympus',
    'client',
    '+99:00',
    'x'.repeat(999),
    7,
    [far],
  ]) {
    it(`is the server’s if ${JSON.stringify(zone)?.slice(0, 30)} is submitted`, async () => {
      const result = await form.check({ day: todayIn(), 'f-zone': zone }, { timeZone: 'client' });
      expect(result.valid).to.equal(true);
    });
  }

  it('is not needed for an unreadable submission, or to fill in a model', async () => {
    expect((await form.check(7, { timeZone: 'client' })).valid).to.equal(false);
    expect(form.fill({ day: '2026-12-24' }, { timeZone: 'client' })).to.contain('2026-12-24');
  });

  it('has a name that no control may have', () => {
    expect(() => compileForm('<form><input name="f-zone"></form>')).to.throw('is reserved');
  });

  for (const [markup, attributes, isSubmitted] of [
    [DAY, 'data-server-check', true],
    [
      '<f-input><f-validate-range minimum="today"></f-validate-range></f-input>',
      'data-server-check',
      true,
    ],
    ['<f-input type="date" submit-as="text"></f-input>', 'data-server-check', true],
    [
      '<f-input><f-convert-date-time time-zone="local"></f-convert-date-time></f-input>',
      'data-server-check',
      true,
    ],
    ['<f-input type="date" min="2020-01-01"></f-input>', 'data-server-check', false],
    [DAY, '', false],
  ] as const) {
    it(`is ${isSubmitted ? '' : 'not '}submitted by <form ${attributes}>${markup}`, async () => {
      const page = await mount(markup, attributes);
      const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
      const entries = Object.fromEntries(formEntries(page.form));
      expect(entries['f-zone']).to.equal(isSubmitted ? timeZone : undefined);
    });
  }
});
