import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { text } from 'node:stream/consumers';
import { after, afterEach, before } from 'node:test';
import { launchChromium } from '../../scripts/browser.js';
import { Project } from './project.js';
import { Visitor } from './visitor.js';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };
const PRODUCTS = { A1: { code: 'A1', name: 'Anvil' }, Z9: { code: 'Z9', soldOut: true } };

/** A page whose app is the module `built/<script>.js`. */
export const shell = (script, content = '') =>
  `<!doctype html><html lang="en"><title>Order</title><div id="app">${content}</div>
  <script type="module" src="/built/${script}.js"></script>`;

/** A project, its server and a browser, for the suite that creates it. */
export class Site {
  /** By path: a page, or a function of the posted entries that gives one. The rest are files. */
  routes = {};
  /** The entries of each POST so far. */
  posts = [];
  #held = new Map();
  #visitors = [];
  #server = createServer((request, response) => this.#answer(request, response));
  #browser;

  constructor(prepare) {
    before(async () => {
      this.project = new Project();
      await new Promise((resolve) => this.#server.listen(0, '127.0.0.1', resolve));
      await prepare?.(this.project, this.routes);
      this.#browser = await launchChromium();
    });
    afterEach(() => this.#leave());
    after(async () => {
      await this.#browser?.close();
      this.#server.close();
      this.project.remove();
    });
  }

  /** Opens a page, and waits until `ready` matches something in it. */
  async open(path, ready) {
    const visitor = new Visitor(await this.#browser.newPage());
    this.#visitors.push(visitor);
    await visitor.go(`http://127.0.0.1:${this.#server.address().port}${path}`, ready);
    return visitor;
  }

  /** Keeps the answer to a path back until the function that it returns is called. */
  hold(path) {
    let release;
    this.#held.set(path, new Promise((resolve) => (release = resolve)));
    return release;
  }

  /** Every test also fails on a warning or an error in the console. */
  async #leave() {
    const visitors = this.#visitors.splice(0);
    for (const { page } of visitors) await page.close();
    this.#held.clear();
    this.posts = [];
    assert.deepEqual(
      visitors.flatMap(({ complaints }) => complaints),
      [],
    );
  }

  async #answer(request, response) {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const entries = [...new URLSearchParams(await text(request))];
    if (request.method === 'POST') this.posts.push(entries);
    await this.#held.get(pathname);
    const type = TYPES[extname(pathname)] ?? 'text/html';
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` });
    response.end(this.#content(pathname, Object.fromEntries(entries)));
  }

  #content(path, posted) {
    const route = this.routes[path];
    if (route) return typeof route === 'function' ? route(posted) : route;
    const [, folder, code] = path.split('/');
    if (folder === 'products') return JSON.stringify(PRODUCTS[code] ?? null);
    const file = this.project.path(path);
    return extname(path) && existsSync(file) ? readFileSync(file) : '';
  }
}
