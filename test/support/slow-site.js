// A site whose server is slow, for tests of what an impatient user does while they wait.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { after, afterEach, before, describe } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { launchChromium, launchFirefox } from '../../scripts/browser.js';
import { root } from '../../scripts/commands.js';
import { eventually } from './waiting.js';

export const SCRIPTS = {
  'the all-in-one script': '<script src="/dist/faces-elements.min.js"></script>',
  'the loader': '<script type="module" src="/dist/loader.js"></script>',
};

const DELAY_MS = 100;

/** A promise that a test opens, to hold a response for as long as it needs. */
export function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

/** One tab. Its assertions wait until they hold. */
class Tab {
  problems = [];

  constructor(page, cached) {
    this.page = page;
    this.cached = cached;
    page.on('pageerror', ({ message }) => this.problems.push(message));
  }

  async type(name, text) {
    await this.page.$eval(`[name="${name}"]`, (it) => (it.focus(), it.select()));
    await (text ? this.page.keyboard.type(text) : this.page.keyboard.press('Backspace'));
  }

  /** Uses the mouse without asking the page, which does not answer while it navigates. */
  async pointAt(selector) {
    const { x, y } = await (await this.page.$(selector)).clickablePoint();
    return (options) => this.page.mouse.click(x, y, options);
  }

  click(selector) {
    return this.page.click(selector);
  }

  values() {
    return this.page.evaluate(async () => {
      const { getValues } = window.FacesElements ?? (await import('/dist/functions.js'));
      return getValues(document.forms[0]);
    });
  }

  shows(values) {
    return eventually(() => this.values(), values);
  }

  messages() {
    return this.page.$$eval('form >>> [part~=message]', (all) => all.map((it) => it.textContent));
  }

  says(...messages) {
    return eventually(() => this.messages(), messages);
  }

  /** Waits until the tags are defined and no request is in progress. */
  async idle() {
    const isIdle = () => !document.querySelector(':not(:defined), [aria-busy]');
    await eventually(() => this.page.evaluate(isIdle), true);
  }

  isAt(path) {
    return eventually(() => new URL(this.page.url()).pathname, path);
  }

  async leave() {
    await this.page.evaluate(() => (window.wasHere = true));
    await Promise.all([this.page.waitForNavigation(), this.page.click('#leave')]);
  }

  async reload() {
    await this.page.reload();
    await this.idle();
  }

  /** Goes back, and fails unless the back/forward cache is used just when it should be. */
  async back() {
    await this.page.goBack();
    await eventually(() => this.page.evaluate(() => !!window.wasHere), this.cached);
    await this.idle();
  }
}

/**
 * Starts a browser and a server for the calling suite. `files` replaces built files by their path.
 * A route gets the request, and returns `{ status, json, html, headers }`, or `{ lost: true }`.
 */
export function useSlowSite({ cached, script, files = {}, firefox = false }) {
  const tabs = [];
  const routes = new Map();
  const requests = [];
  let browser;
  const server = createServer(async (incoming, response) => {
    const { method, url, headers } = incoming;
    if (url.startsWith('/dist/')) {
      if (url.startsWith('/dist/parts/')) await setTimeout(DELAY_MS);
      const type = url.endsWith('.css') ? 'text/css' : 'text/javascript';
      // After going back, chunks are as slow as at first.
      response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' });
      return response.end(files[url] ?? readFileSync(join(root, url)));
    }
    const body = await text(incoming);
    const isJson = headers['content-type'] === 'application/json';
    const request = { method, url, headers, body: isJson ? JSON.parse(body) : body };
    const route = routes.get(`${method} ${url}`);
    if (route) requests.push(request);
    const [reply] = await Promise.all([
      route?.(request) ?? { html: 'Elsewhere' },
      setTimeout(DELAY_MS),
    ]);
    const type = reply.html === undefined ? 'application/json' : 'text/html; charset=utf-8';
    response.writeHead(reply.status ?? 200, {
      'content-type': type,
      // Firefox keeps no form state for a page that must not be stored.
      'cache-control': cached || firefox ? 'no-cache' : 'no-store',
      ...reply.headers,
    });
    // Chromium repeats a request by itself if its connection closes before any of the response.
    if (reply.lost) response.write('{', () => response.destroy());
    else response.end(reply.html ?? JSON.stringify(reply.json));
  });

  before(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    browser = await (firefox
      ? launchFirefox(cached ? {} : { 'browser.sessionhistory.max_total_viewers': 0 })
      : launchChromium({ args: cached ? [] : ['--disable-back-forward-cache'] }));
  });
  afterEach(async () => {
    const closed = tabs.splice(0);
    await Promise.all(closed.map(({ page }) => page.close()));
    routes.clear();
    requests.length = 0;
    const problems = closed.flatMap((tab) => tab.problems);
    if (problems.length) throw new Error(problems.join('\n'));
  });
  after(async () => {
    await browser?.close();
    server.closeAllConnections();
    server.close();
  });

  return {
    on: (route, handler) => routes.set(route, handler),
    /** The requests to a route so far. */
    sent: (route) => requests.filter(({ method, url }) => `${method} ${url}` === route),
    /** Opens a page. `markup` may be a function, which renders it anew for each request. */
    async open(markup) {
      routes.set('GET /page', () => ({
        html: `<!doctype html><html lang="en">${script}<a id="leave" href="/elsewhere">Leave</a>
          ${typeof markup === 'function' ? markup() : markup}`,
      }));
      const tab = new Tab(await browser.newPage(), cached);
      tabs.push(tab);
      await tab.page.goto(`http://127.0.0.1:${server.address().port}/page`);
      await tab.idle();
      await tab.page.evaluate(() => (window.wasHere = true));
      return tab;
    },
  };
}

/** Defines a suite for each script, with and without the back/forward cache. */
export function describeEachSetup(title, define) {
  for (const [how, script] of Object.entries(SCRIPTS)) {
    for (const cached of [true, false]) {
      describe(`${title}, by ${how}, ${cached ? 'with' : 'without'} the cache`, () =>
        define(useSlowSite({ cached, script }), cached));
    }
  }
}
