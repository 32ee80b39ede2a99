// What a field holds after a change of language, a slow or failed request, and going back.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json, text } from 'node:stream/consumers';
import { after, afterEach, before, describe, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { compileForm } from 'faces-elements/server';
import { launchChromium } from '../../scripts/browser.js';
import { root } from '../../scripts/commands.js';
import { eventuallyPlain } from '../support/demo.js';
import { retype, submittedQuery } from '../support/site.js';

const DELAY_MS = 150;

/** Each script makes the library's functions available as `FacesElements`. */
const SCRIPTS = {
  'the all-in-one script': '<script src="/dist/faces-elements.min.js"></script>',
  'the loader': `<script type="module" src="/dist/loader.js"></script><script type="module">
    import * as functions from '/dist/functions.js';
    window.FacesElements = functions;
  </script>`,
};

/** Starts a browser, and a server whose routes answer after a delay, for the calling suite. */
function useSlowSite(args = []) {
  const pages = [];
  let browser;
  let site;
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    const send = (status, type, body) =>
      response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
    const route = site.routes[pathname];
    if (pathname.startsWith('/dist/'))
      return send(200, 'text/javascript', readFileSync(join(root, pathname)));
    if (!route) return send(200, 'text/html', pathname === '/' ? site.html : 'Elsewhere');
    await setTimeout(DELAY_MS);
    const [status, body] = await route(searchParams, request, response);
    return send(status, 'application/json', JSON.stringify(body));
  });
  before(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    browser = await launchChromium({ args });
  });
  afterEach(() => Promise.all(pages.splice(0).map((page) => page.close())));
  after(async () => {
    await browser?.close();
    server.closeAllConnections();
    server.close();
  });
  return async (html, routes = {}, timeZone = undefined) => {
    site = { html: `<!doctype html>${html}<a href="/elsewhere">Leave</a>`, routes };
    const page = await browser.newPage();
    pages.push(page);
    page.errors = [];
    page.on('pageerror', ({ message }) => page.errors.push(message));
    if (timeZone) await page.emulateTimezone(timeZone);
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.waitForFunction(
      () => window.FacesElements && !document.querySelector(':not(:defined),:state(pending)'),
    );
    return page;
  };
}

async function leaveAndReturn(page) {
  await Promise.all([page.waitForNavigation(), page.$eval('a', (link) => link.click())]);
  await page.goBack();
}

const summariesOf = (page, selector) =>
  page.$$eval(selector, (all) => all.flatMap((it) => it.messages ?? []).map((it) => it.summary));

const valuesOf = (page) => page.evaluate(() => window.FacesElements.getValues(document.forms[0]));

const inRow = (markup) => `<f-repeat name="rows" min="1"><template>${markup}</template></f-repeat>`;

const PRICE = `<f-input name="price" label="Price">
  <f-convert-number type="currency" currency-code="EUR"></f-convert-number>
</f-input>`;
const PRICES = `<form data-server-check>${PRICE}${inRow(PRICE)}<f-messages></f-messages></form>`;

const SET_LANG = "document.documentElement.lang = 'en'";

for (const [how, script] of Object.entries(SCRIPTS)) {
  for (const cached of [true, false]) {
    describe(`after going back ${cached ? 'with' : 'without'} the cache, with ${how}`, () => {
      const open = useSlowSite(cached ? [] : ['--disable-back-forward-cache']);

      for (const [when, early] of [
        ['before', `<script>if (sessionStorage.english) ${SET_LANG}</script>`],
        ['after', ''],
      ]) {
        it(`German text stays rejected if a script sets English ${when} the restore`, async () => {
          const page = await open(`<html lang="de">${early}${script}${PRICES}`);
          const fields = () =>
            page.$$eval('f-input', (all) =>
              all.map(({ text, value, messages }) => [text, value, messages?.[0]?.offers]),
            );
          for (const name of ['price', 'rows[0].price'])
            await retype(page, `[name="${name}"]`, '1,500');
          await page.evaluate('sessionStorage.english = true');
          await leaveAndReturn(page);
          await eventuallyPlain(
            async () => (await fields()).map(([typed]) => typed),
            ['1,500', '1,500'],
          );
          if (cached || !early) await page.evaluate(SET_LANG);
          const rejected = ['1,500', null, ['€1,500.00', '€1.50']];
          await eventuallyPlain(fields, [rejected, rejected]);
          const submission = new URLSearchParams(await submittedQuery(page));
          const { messages } = await compileForm(PRICES).check(submission, { locale: 'en' });
          assert.deepEqual(
            messages.map(({ name }) => name),
            ['price', 'rows[0].price'],
          );
          assert.deepEqual(page.errors, []);
        });
      }

      const FILE = '<f-file name="cv" label="CV"></f-file>';
      for (const [where, markup] of [
        ['a field', FILE],
        ['a field in a row', inRow(FILE)],
      ]) {
        it(`${where} ${cached ? 'has its file' : 'names its lost file'}`, async () => {
          const page = await open(
            `${script}<form lang="en">${markup}<f-messages></f-messages></form>`,
          );
          const attach = async () =>
            (await page.$('f-file >>> input')).uploadFile(join(root, 'LICENSE'));
          const shown = () =>
            page.$$eval('f-messages >>> [part=summary]', (all) => all.map((it) => it.textContent));
          const submitted = () =>
            page.$eval('form', (form) => [...new FormData(form).values()].map(({ name }) => name));
          await attach();
          await leaveAndReturn(page);
          if (!cached) {
            await eventuallyPlain(shown, [
              'CV: “LICENSE” is no longer attached. Please choose it again.',
            ]);
            assert.deepEqual(await submitted(), ['']);
            await attach();
          }
          await eventuallyPlain(async () => [await submitted(), await shown()], [['LICENSE'], []]);
          assert.deepEqual(page.errors, []);
        });
      }
    });

    describe(`with a slow server and ${how}, ${cached ? 'with' : 'without'} the cache`, () => {
      const open = useSlowSite(cached ? [] : ['--disable-back-forward-cache']);

      it('the old city is gone while the new list loads, and after that fails', async () => {
        const items = '<f-select-items src="/cities?in={country}"></f-select-items>';
        let fail;
        const failure = new Promise((resolve) => (fail = resolve));
        const page = await open(
          `${script}<form lang="en"><select name="country"><option>de</option><option>fr</option></select>
        <f-select-one name="city" label="City" value="Bonn">${items}</f-select-one>
        <f-autocomplete name="town" label="Town" value="Bonn">${items}</f-autocomplete></form>`,
          { '/cities': (query) => (query.get('in') === 'de' ? [200, ['Bonn']] : failure) },
        );
        const isCleared = async () => {
          assert.deepEqual(await valuesOf(page), { country: 'fr', city: null, town: null });
          assert.equal(await submittedQuery(page), 'country=fr&city=&town=');
          assert.equal(await page.$('f-select-one >>> option[value=Bonn]'), null);
        };
        await page.type('[name=country]', 'f');
        await isCleared();
        fail([500, {}]);
        await eventuallyPlain(
          () => summariesOf(page, '[name=city]'),
          ['City: the choices could not be loaded; the server answered 500.'],
        );
        await isCleared();
      });

      it('300 rows load their equal lists with one request', async () => {
        const row = `<f-input name="k"></f-input>
        <f-select-one name="pick"><f-select-items src="/list?k={k}"></f-select-items></f-select-one>`;
        let requests = 0;
        const page = await open(`${script}<form>${inRow(row)}</form>`, {
          '/list': () => (requests++, [200, [{ id: 1, name: 'One' }]]),
        });
        await page.$eval('form', (form) => {
          const rows = Array.from({ length: 300 }, () => ({ k: 'a', pick: 1 }));
          window.FacesElements.setValues(form, { rows });
        });
        await eventuallyPlain(
          () => page.$$eval('f-select-one', (all) => all.filter((it) => it.text === 'One').length),
          300,
        );
        assert.deepEqual({ requests, errors: page.errors }, { requests: 1, errors: [] });
      });

      for (const [encoding, read] of [
        ['form', async (request) => new URLSearchParams(await text(request))],
        ['json', json],
      ]) {
        it(`“today” is checked in the user’s time zone, in a ${encoding} body`, async () => {
          const dayIn = (timeZone) => new Date().toLocaleDateString('sv', { timeZone });
          const zone = ['Pacific/Kiritimati', 'Pacific/Pago_Pago'].find(
            (it) => dayIn(it) !== dayIn(),
          );
          const html = `<form lang="en" method="post" action="/save" data-server-check>
          <f-ajax encoding="${encoding}"></f-ajax>
          <f-input name="day" type="date" min="today" max="today"></f-input><button>Save</button>
        </form>`;
          const form = compileForm(html);
          let results;
          const save = async (_, request) => {
            const submission = await read(request);
            const checks = ['client', undefined].map((timeZone) =>
              form.check(submission, { timeZone }),
            );
            results = (await Promise.all(checks)).map(({ values }) => values);
            return [200, {}];
          };
          const page = await open(script + html, { '/save': save }, zone);
          await retype(page, 'f-input', 'today');
          await page.keyboard.press('Enter');
          await eventuallyPlain(() => results ?? [], [{ day: dayIn(zone) }, null]);
        });
      }

      it('a check that never answers shows that it waits, gives up and is retried', async () => {
        let checks = 0;
        let isAborted = false;
        const check = (_, __, response) => {
          if (checks++) return [200, true];
          response.on('close', () => (isAborted = true));
          return new Promise(() => {});
        };
        const page = await open(
          `${script}<form lang="en" action="/done"><f-input name="user" label="User" value="ann"></f-input>
        <f-messages></f-messages><button>Send</button></form>`,
          { '/check': check },
        );
        const isBusy = () => page.$eval('form', (form) => form.getAttribute('aria-busy'));
        await page.$eval('f-input', (field) => {
          window.FacesElements.configureRequests({ timeout: 1000 });
          field.validators = [async (_, { signal }) => (await fetch('/check', { signal })).json()];
          field.form.requestSubmit();
        });
        assert.equal(await isBusy(), 'true');
        await eventuallyPlain(
          async () => [await summariesOf(page, 'f-input'), await isBusy(), isAborted],
          [['User could not be checked. Please try again.'], null, true],
        );
        await Promise.all([page.waitForNavigation(), page.click('button')]);
        assert.match(page.url(), /\/done\?user=ann$/);
      });
    });
  }
}
