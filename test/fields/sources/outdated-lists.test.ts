import { expect } from '@open-wc/testing';
import { configureRequests, getValues, setValues } from '../../../src/index.js';
import { labelsOf, until } from '../../support/choices.js';
import { type } from '../../support/input.js';
import { formEntries, mount, settle, undoLater } from '../../support/page.js';

const COUNTRY = '<select name="country"><option>de</option><option>fr</option></select>';
const ITEMS = '<f-select-items src="/cities?in={country}" item-value="id"></f-select-items>';
const CITIES: Record<string, string[]> = { de: ['Bonn', 'Basel'], fr: ['Lyon', 'Basel'] };

/** The German cities come at once. A request for the French ones waits for `answer`. */
async function open(markup: string) {
  const waiting: ((status: number) => void)[] = [];
  const requests: AbortSignal[] = [];
  const fetch = async (address: string, { signal }: RequestInit) => {
    const country = new URL(address).searchParams.get('in')!;
    requests.push(signal!);
    const status = country === 'de' ? 200 : await new Promise<number>((go) => waiting.push(go));
    return Response.json(
      CITIES[country]!.map((name) => ({ id: name, name })),
      { status },
    );
  };
  undoLater(configureRequests({ fetch }));
  const page = await mount(COUNTRY + markup);
  const fields = () => [...page.form.querySelectorAll<any>('[name$=city]')];
  const settled = () => until(() => !fields().some(({ pending }) => pending));
  await settled();
  const events: string[] = [];
  fields()[0]?.addEventListener('change', () => events.push('change'));
  return {
    ...page,
    fields,
    field: fields()[0],
    events,
    requests,
    settled,
    async chooseFrance() {
      page.$('select').focus();
      await type('f');
    },
    async answer(status: number) {
      await until(() => waiting.length);
      for (const go of waiting.splice(0)) go(status);
      await settled();
    },
    cities: () => ({
      values: [getValues(page.form).city ?? []].flat(),
      entries: formEntries(page.form).flatMap(([name, it]) => (name === 'city' && it ? it : [])),
    }),
  };
}

const NONE = { values: [], entries: [] };

describe('a choice from the list of another URL', () => {
  for (const [name, tag, attributes] of [
    ['a menu', 'f-select-one', ''],
    ['radios', 'f-select-one', 'appearance="radio"'],
    ['checkboxes', 'f-select-many', ''],
    ['an autocomplete', 'f-autocomplete', ''],
    ['chips', 'f-autocomplete', 'multiple'],
  ]) {
    for (const how of ['picked', 'assigned']) {
      it(`is gone from ${name} while the request is pending and after it fails, if ${how}`, async () => {
        const page = await open(`<${tag} name="city" ${attributes}>${ITEMS}</${tag}>`);
        const { field, cities, events } = page;
        if (how === 'picked') field.text = 'Bonn';
        else field.value = 'Bonn';
        expect(cities()).to.eql({ values: ['Bonn'], entries: ['Bonn'] });
        events.length = 0;
        await page.chooseFrance();
        expect([cities(), field.pending]).to.eql([NONE, true]);
        expect(labelsOf(field)).not.to.include('Bonn');
        await page.answer(500);
        expect([cities(), field.validity.valid, events]).to.eql([NONE, false, ['change']]);
      });
    }
  }

  it('returns to a select if the new list has it, and a submit waits for that', async () => {
    const page = await open(`<f-select-one name="city" required>${ITEMS}</f-select-one>`);
    page.field.enter('Basel');
    page.events.length = 0;
    await page.chooseFrance();
    page.form.requestSubmit();
    await page.answer(200);
    await until(() => page.submits.length);
    expect([page.submits[0]![1], page.events]).to.eql([['city', 'Basel'], []]);
  });

  it('does not return after a script has cleared the field', async () => {
    const page = await open(`<f-select-one name="city">${ITEMS}</f-select-one>`);
    page.field.enter('Basel');
    await page.chooseFrance();
    page.field.value = null;
    await page.answer(200);
    expect(page.cities()).to.eql(NONE);
  });

  it('waits for a retry if a script assigned it and changed the country', async () => {
    const page = await open(`<f-select-one name="city" value="Basel">${ITEMS}</f-select-one>`);
    setValues(page.form, { country: 'fr' });
    await page.answer(500);
    expect(page.cities()).to.eql(NONE);
    void page.field.validate();
    await page.answer(200);
    expect(page.cities().values).to.eql(['Basel']);
  });

  it('is cleared from an autocomplete’s own src by the user’s change, not by a script’s', async () => {
    const page = await open('<f-autocomplete name="city" src="/c?in={country}"></f-autocomplete>');
    setValues(page.form, { city: 'Lyon', country: 'fr' });
    setValues(page.form, { city: 'Bonn', country: 'de' });
    await settle();
    page.$('select').dispatchEvent(new Event('change', { bubbles: true }));
    expect(page.cities().entries).to.eql(['Bonn']);
    await page.chooseFrance();
    expect([page.cities(), page.events]).to.eql([NONE, ['change']]);
  });
});

describe('rows with equal lists', () => {
  const ROWS = `<f-repeat name="rows"><template>
    <f-input name="k"></f-input><f-select-one name="city">${ITEMS}</f-select-one>
  </template></f-repeat>`;
  const rowsOf = (length: number, row = {}) => ({ rows: Array.from({ length }, () => row) });

  it('share one request, however many rows there are', async function () {
    this.timeout(60_000);
    const page = await open(ROWS.replace('{country}', '{k}'));
    setValues(page.form, rowsOf(600, { k: 'de', city: 'Bonn' }));
    await page.settled();
    expect([page.fields().at(-1).text, page.requests.length]).to.eql(['Bonn', 1]);
  });

  it('all drop their choices at one reply', async function () {
    this.timeout(60_000);
    const page = await open(ROWS);
    let changes = 0;
    setValues(page.form, rowsOf(1000, { city: 'Bonn' }));
    await page.settled();
    await page.chooseFrance();
    page.form.addEventListener('change', () => changes++);
    await page.answer(200);
    expect([page.fields().filter(({ value }) => value).length, changes]).to.eql([0, 1000]);
  });

  it('abort their request only when the last of them has', async () => {
    const page = await open(ROWS);
    await page.chooseFrance();
    setValues(page.form, rowsOf(3));
    await until(() => page.requests.length);
    const sources = [...page.form.querySelectorAll('f-select-items')];
    const abortedAfter = sources.map((source, at) => {
      source.items = [];
      void page.fields()[at].value;
      return page.requests.map(({ aborted }) => aborted);
    });
    expect(abortedAfter).to.eql([[false], [false], [true]]);
  });
});
