import { eventually } from '../../test/support/waiting.js';

/** A person at a page, with real keys and clicks. Fields are named by their ids. */
export class Visitor {
  /** The console's warnings and errors. */
  complaints = [];

  constructor(page) {
    this.page = page;
    page.on('pageerror', (error) => this.complaints.push(error.message));
    page.on('console', (message) => {
      const text = message.text();
      const counts = /^(warn|error)/.test(message.type()) && !text.includes('Lit is in dev mode');
      if (counts) this.complaints.push(text);
    });
  }

  /** Does not wait for the page to load, since a test may be holding a script back. */
  async go(url, ready) {
    await this.page.evaluate((url) => void location.assign(url), url);
    await this.page.waitForSelector(ready).catch((cause) => {
      throw new Error(`No ${ready}. ${this.complaints.join('\n')}`, { cause });
    });
  }

  /** Selects all of a field's text and types over it. */
  async type(id, text) {
    await this.page.$eval(`#${id}`, (field) => (field.focus(), field.select?.()));
    await this.page.keyboard.type(text);
  }

  press(key) {
    return this.page.keyboard.press(key);
  }

  click(id) {
    return this.page.click(`#${id}`);
  }

  /** Chooses the next item of a menu. */
  async chooseNext(id) {
    await this.page.$eval(`#${id}`, (field) => field.focus());
    await this.press('ArrowDown');
  }

  get(id, property) {
    return this.page.$eval(`#${id}`, (element, property) => element[property], property);
  }

  /** What stands in the native control, rather than what the field says of it. */
  text(id) {
    return this.page.$eval(`#${id}`, (field) => {
      const control = field.shadowRoot?.querySelector('[part=control]') ?? field;
      return control.selectedOptions?.[0]?.text ?? control.value;
    });
  }

  /** The summaries that show in the page. */
  messages() {
    return this.page.$$eval('f-messages', (lists) =>
      lists
        .flatMap((list) => [...list.shadowRoot.querySelectorAll('[part=summary]')])
        .map((summary) => summary.textContent),
    );
  }

  /** What an app has printed as JSON, or one member of it. */
  async json(id, name) {
    const printed = JSON.parse((await this.get(id, 'textContent')) || 'null');
    return name ? printed?.[name] : printed;
  }

  /** Has the app render again, as a timer or a push would: the focus stays where it is. */
  async rerender() {
    const before = await this.get('refresh', 'textContent');
    await this.page.$eval('#refresh', (button) => button.click());
    await eventually(async () => (await this.get('refresh', 'textContent')) === before, false);
  }
}
