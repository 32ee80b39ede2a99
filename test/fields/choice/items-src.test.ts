import { expect } from '@open-wc/testing';
import { configureRequests } from '../../../src/index.js';
import { cities, labelsOf, mountChoice, rowOf, server, until } from '../../support/choices.js';
import { click } from '../../support/input.js';
import { captureLog, settle, shownIn, undoLater } from '../../support/page.js';

const from = (url: string, attributes = '') =>
  mountChoice(
    'f-select-one',
    `appearance="radio" ${attributes}`,
    `<f-select-items src="${url}"></f-select-items>`,
  );

describe('items from src', () => {
  it('is pending while they load, and holds a submit until then', async () => {
    const api = server();
    const { field, $, submits, keys } = await from(
      api.url(cities(), { hold: 1 }),
      'value="2" required',
    );
    await click($('button'));
    expect([field.pending, field.matches(':state(pending)'), keys(), submits]).to.eql([
      true,
      true,
      ['2'],
      [],
    ]);
    await api.release(0);
    await until(() => submits.length);
    expect([field.pending, field.value, submits]).to.eql([false, cities()[1], [[['x', '2']]]]);
    expect(await api.log()).to.have.length(1);
  });

  it('stops a held submit if the loaded items lack the value', async () => {
    const api = server();
    const { form, messages, submits } = await from(api.url([], { hold: 1 }), 'value="2"');
    form.requestSubmit();
    await api.release(0);
    await until(() => shownIn(messages).length);
    await settle();
    expect([shownIn(messages), submits]).to.eql([['City: “2” is not one of the choices.'], []]);
  });

  for (const property of ['src', 'items']) {
    it(`aborts the old request when ${property} changes, and ignores its late reply`, async () => {
      const api = server();
      const { field, source } = await from(api.url(['old'], { hold: 1 }));
      await api.received(1);
      source[property] = property === 'src' ? api.url(['new']) : ['new'];
      await until(async () => !field.pending && (await api.log())[0]!.aborted);
      await api.release(0);
      await settle();
      expect([labelsOf(field), field.messages]).to.eql([['new'], []]);
    });
  }

  async function withBernPicked() {
    const api = server();
    const page = await from(api.url(cities()));
    await until(() => !page.field.pending);
    await click(rowOf(page.field, 'Bern'));
    page.events.length = 0;
    return { ...page, api };
  }

  it('keeps a picked choice that the next reply has too', async () => {
    const { field, source, api, events } = await withBernPicked();
    source.src = api.url([{ id: 2, name: 'Berne' }]);
    await until(() => !field.pending);
    expect([field.text, events]).to.eql(['Berne', []]);
  });

  it('continues a held submit after clearing a choice that is gone', async () => {
    const { form, source, api, events, submits } = await withBernPicked();
    source.src = api.url(['Oslo'], { hold: 1 });
    form.requestSubmit();
    await api.release(1);
    await until(() => submits.length);
    expect([submits, events]).to.eql([[[['x', '']]], ['input', 'change', 'f-value-change']]);
  });

  it('clears a picked choice when the request for another list fails', async () => {
    const { field, source, api, events, keys } = await withBernPicked();
    source.src = api.url([], { status: 500 });
    await until(() => !field.pending);
    expect([field.text, keys(), field.validity.valid]).to.eql(['', [''], false]);
    expect(events).to.eql(['input', 'change']);
  });

  it('keeps the items and a picked choice during a reload, and the choice if that fails', async () => {
    const { field, source, events, keys } = await withBernPicked();
    undoLater(configureRequests({ fetch: async () => new Response('', { status: 500 }) }));
    source.reload();
    expect([field.pending, field.text]).to.eql([true, 'Bern']);
    await settle();
    await until(() => !field.pending);
    expect([field.text, keys(), field.validity.valid, events]).to.eql(['Bern', ['2'], false, []]);
  });

  const failures: [string, Record<string, number>, string][] = [
    ['[]', { status: 404 }, 'could not be loaded; the server answered 404.'],
    ['[]', { drop: 1 }, 'could not be loaded. Please try again.'],
    ['<html>', {}, 'are not valid JSON.'],
    ['{"error":"no"}', {}, 'are not a list.'],
    ['null', {}, 'are not a list.'],
  ];
  for (const [body, reply, cause] of failures) {
    it(`reports at once for ${body} that the choices ${cause}`, async () => {
      const log = captureLog();
      const { field, messages, keys } = await from(server().url(body, reply), 'value="2"');
      await until(() => shownIn(messages).length);
      expect(shownIn(messages)).to.eql([`City: the choices ${cause}`]);
      expect([keys(), field.pending, field.validity.valid, log]).to.eql([['2'], false, false, []]);
    });
  }

  const retries: Record<string, (page: any) => unknown> = {
    'a submit': ({ $ }) => click($('button')),
    'a click': ({ field }) => click(field),
    'validate()': ({ field }) => field.validate(),
    'reload()': ({ source }) => source.reload(),
    'the same src': ({ source }) => source.setAttribute('src', source.src),
  };
  for (const [name, retry] of Object.entries(retries)) {
    it(`tries again at ${name}`, async () => {
      const page = await from(server().url(cities(), { fail: 1 }), 'value="2"');
      await until(() => shownIn(page.messages).length);
      await retry(page);
      await until(() => page.field.text === 'Bern' && !shownIn(page.messages).length);
      await until(() => page.submits.length === +(name === 'a submit'));
    });
  }
});
