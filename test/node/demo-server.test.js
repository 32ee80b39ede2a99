import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { listen } from '../../demo/server/listen.js';
import { EXAMPLES } from '../../demo/server/pages.js';
import { startDemo } from '../support/demo.js';

const GOOD = {
  handle: 'tea-shop',
  email: 'shop@example.com',
  password: 'green tea 42',
  repeated: 'green tea 42',
  born: '2000-02-29',
  kind: 'PERSONAL',
  terms: 'true',
};

const formOf = (entries) =>
  new URLSearchParams(Object.entries(entries).filter(([, it]) => it !== null));

describe('the demo’s server', () => {
  let demo;
  before(async () => (demo = await startDemo()));
  after(async () => {
    await demo.stop();
    assert.equal(demo.errors(), '');
  });

  async function ask(path, init) {
    const reply = await fetch(new URL(path, demo.url), init);
    return [reply.status, await reply.json()];
  }
  const register = (entries, query = '') =>
    ask(`/api/register${query}`, { method: 'POST', body: formOf(entries) });
  const check = (example, body) => ask(`/api/check?example=${example}`, { method: 'POST', body });

  it('takes a payment once for each Idempotency-Key', async () => {
    const pay = (key, name) =>
      ask('/api/payments', {
        method: 'POST',
        headers: { 'content-type': 'application/json', 'idempotency-key': key },
        body: JSON.stringify({ name }),
      });
    assert.deepEqual(await pay('a', 'Ann'), [200, { paid: true }]);
    assert.deepEqual(await pay('a', 'Ann'), [200, { paid: true, repeated: true }]);
    assert.equal((await pay('a', 'Bo'))[0], 422);
    assert.deepEqual(await pay('b', 'Ann'), [200, { paid: true }]);
  });

  it('listens on this machine only', () => {
    assert.match(demo.url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  });

  it('says why it cannot use PORT', async () => {
    const { port } = new URL(demo.url);
    await assert.rejects(startDemo(port), {
      message: `Exit 1: Port ${port} is taken. Set PORT to another, or leave it unset.`,
    });
    await assert.rejects(startDemo('http'), {
      message: 'Exit 1: PORT is “http”; it must be a number from 0 to 65535.',
    });
  });

  it('uses another port when the default port is taken', async (test) => {
    const server = createServer((_, response) => response.end('second'));
    test.after(() => server.close());
    const url = await listen(server, undefined, new URL(demo.url).port);
    assert.equal(await (await fetch(url)).text(), 'second');
  });

  it('serves pages under a strict policy', async () => {
    const policy = (await fetch(demo.url)).headers.get('content-security-policy');
    assert.match(policy, /^default-src 'none';.* require-trusted-types-for 'script';/);
    assert.match(policy, /; script-src 'self' 'sha256-[\w+/]{43}='$/);
    assert.doesNotMatch(policy, /unsafe/);
  });

  it('serves the built script, and nothing outside its two folders', async () => {
    const statusOf = async (path) => {
      // Unlike `fetch`, this sends the path as it is written.
      const [reply] = await once(get(demo.url, { path }), 'response');
      return reply.resume().statusCode;
    };
    assert.equal(await statusOf('/dist/faces-elements.min.js'), 200);
    for (const path of [
      '/package.json',
      '/dist/../package.json',
      '/dist/..%2fpackage.json',
      '/dist/%2e%2e/package.json',
      '/dist/..\\package.json',
      '/site/../server.js',
      '/dist/',
      '/dist/missing.js',
      '/dist/%00.js',
      '/%',
      '//',
    ]) {
      assert.equal(await statusOf(path), 404, path);
    }
  });

  it('answers look-ups', async () => {
    assert.deepEqual(await ask('/api/handle?name=Admin'), [200, { free: false }]);
    assert.deepEqual(await ask('/api/handle?name=tea-shop'), [200, { free: true }]);
    assert.deepEqual(await ask('/api/accounts?id=7'), [200, null]);
    assert.deepEqual(await ask('/api/suggestions?q=ZUR'), [
      200,
      [{ id: 11, name: 'Zürich', country: 'CH' }],
    ]);
    assert.equal((await ask('/api/suggestions?q='))[1].length, 10);
    const [, cities] = await ask('/api/cities?country=CH');
    assert.equal(cities.map(({ name }) => name).join(), 'Basel,Bern,Genève,Lugano,Zürich');
  });

  it('says what is wrong with a request', async () => {
    const responses = await Promise.all([
      ask('/api/handle'),
      ask('/api/cities?country=constructor'),
      ask('/api/register'),
      ask('/', { method: 'DELETE' }),
      ask('/api/register', { method: 'POST', body: '{}' }),
      register({ handle: 'x'.repeat(20_000) }),
    ]);
    assert.deepEqual(responses, [
      [400, { error: 'The query needs the parameter “name”.' }],
      [404, { error: 'The country must be one of BR, CH, DE, EG, JP.' }],
      [405, { error: 'Use POST here.' }],
      [405, { error: 'Use GET here.' }],
      [415, { error: 'Post the form as application/x-www-form-urlencoded.' }],
      [413, { error: 'The form is larger than 16384 bytes.' }],
    ]);
    assert.equal((await register(GOOD, '?lang=!'))[0], 400);
  });

  it('accepts a good registration', async () => {
    assert.deepEqual(await register(GOOD), [
      200,
      { message: 'The server accepted tea-shop. Nothing was stored.' },
    ]);
  });

  it('checks every rule of the registration again', async () => {
    for (const [change, name, message] of [
      [{ handle: 'ADMIN' }, 'handle', /^This handle is taken\.$/],
      [{ handle: 'ab' }, 'handle', /^Handle must have at least 3 characters\.$/],
      [{ handle: 'a b c' }, 'handle', /^Handle may have only a to z, digits and hyphens\.$/],
      [{ email: 'Admin@example.com' }, 'email', /^Email: an account already has this\.$/],
      [{ email: '' }, 'email', /^Email is required\.$/],
      [{ email: 'shop' }, 'email', /^Email: “shop” is not an email address\./],
      [
        { password: 'tea', repeated: 'tea' },
        'password',
        /^Password must have at least 8 characters\.$/,
      ],
      [
        { repeated: 'black tea 42' },
        'repeated',
        /^Password and Repeat password must be the same\.$/,
      ],
      [{ born: '2001-02-29' }, 'born', /^Date of birth: /],
      [{ born: '2999-01-01' }, 'born', /^Date of birth must be .* or earlier\.$/],
      [{ kind: 'ROYAL' }, 'kind', /^Account: “ROYAL” /],
      [{ kind: 'BUSINESS' }, 'company', /^Company is required\.$/],
      [{ terms: null }, 'terms', /Consent to the terms.? is required\.$/],
      [{ terms: 'false' }, 'terms', /“false” is not one of the choices\.$/],
    ]) {
      const [status, { errors }] = await register({ ...GOOD, ...change });
      assert.deepEqual([status, Object.keys(errors)], [422, [name]]);
      assert.match(errors[name], message);
    }
  });

  it('returns a result for every example whose form is in its markup', async () => {
    for (const example of EXAMPLES.filter((it) => it !== 'playground')) {
      const [status, { valid, error }] = await check(example, formOf({}));
      assert.deepEqual(
        [example, status, typeof valid, error],
        [example, 200, 'boolean', undefined],
      );
    }
    assert.equal((await check('playground', formOf({})))[0], 400);
    assert.equal((await check('../layout', formOf({})))[0], 404);
  });

  it('checks each example with its own converters and lists, side by side', async () => {
    const responses = await Promise.all([
      check('order', formOf({ price: '5', article: 'ab1234', warehouse: '2' })),
      check('library', formOf({ work: '450', rest: '91' })),
      check('lookup', formOf({ owner: '1002' })),
      check('cities', formOf({ country: 'DE', city: '11' })),
      check('trimmer', formOf({ street: ' Quay ' })),
      check(
        'admin',
        formOf({
          name: 'K',
          email: 'k@a.de',
          'office.country': 'CH',
          'office.city': '11',
          teams: '99',
        }),
      ),
    ]);
    assert.deepEqual(
      responses.map(([, { values, messages }]) => values ?? messages[0].summary),
      [
        {
          price: 5,
          article: { series: 'AB', number: 1234 },
          warehouse: { id: 2, name: 'Rotterdam' },
          delivery: null,
        },
        'Break must be at most 1h 30m.',
        { owner: { id: 1002, handle: 'billing' } },
        'City: “11” is not one of the choices.',
        { street: 'Quay', town: null, note: null, code: null },
        'Teams: “99” is not one of the choices.',
      ],
    );
  });

  it('accepts a multipart submission', async () => {
    const body = new FormData();
    body.append('street', new File(['x'], 'x.txt'));
    const [, { messages }] = await check('trimmer', body);
    assert.equal(messages[0].summary, 'Street: the wrong kind of value was sent.');
  });

  it('responds in the page’s language', async () => {
    assert.deepEqual(await register({ ...GOOD, email: '' }, '?lang=de-CH'), [
      422,
      { errors: { email: 'E-Mail: Diese Angabe ist erforderlich.' } },
    ]);
  });
});
