import { expect, waitUntil } from '@open-wc/testing';
import { css, html } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { live } from 'lit/directives/live.js';
import '../../../examples/rating-field/src/star-rating.js';
import { defineField, Field } from '../../../src/field.js';
import { configureRequests, getValues, setValues } from '../../../src/index.js';
import { click, press, type } from '../../support/input.js';
import { captureLog, controlOf, formEntries, mount, settle, sleep } from '../../support/page.js';
import './test-fields.js';

let count = 0;

/** Defines a field under a new tag name, and returns that name. */
function define(elementClass: any, kind = {}): string {
  const tag = `test-field-${count++}`;
  defineField({ tag, ...kind }, elementClass);
  return tag;
}

const starOf = (field: Element, stars: number) =>
  controlOf(field).querySelectorAll('input')[stars - 1];

describe('a custom field', () => {
  it('renders again when a Lit property or its attribute changes', async () => {
    const { $ } = await mount('<star-rating name="a" max="3" value="4"></star-rating>');
    const field = $('star-rating');
    const seen = () => ({ stars: controlOf(field).elements.length, valid: field.validity.valid });
    expect(field.max).to.equal(3);
    expect(seen()).to.eql({ stars: 3, valid: false });
    field.max = 7;
    await field.updateComplete;
    expect(seen()).to.eql({ stars: 7, valid: true });
  });

  it("has Lit's lifecycle, and the field's styles beside its own", async () => {
    const calls: string[] = [];
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('b { font-size: 31px }');
    const watched = directive(
      class extends AsyncDirective {
        render = () => 'x';
        override disconnected = () => calls.push('disconnected');
      },
    );
    const tag = define(
      class extends Field {
        static override styles = [
          css`
            b {
              color: rgb(1, 2, 3);
            }
          `,
          sheet,
        ];
        override render = () => html`<b>${watched()}</b>`;
        override firstUpdated = () => calls.push(this.renderRoot.querySelector('b')!.textContent!);
        override updated() {}
      },
    );
    const field = (await mount(`<${tag} label="A"></${tag}>`)).$(tag);
    const { color, fontSize } = getComputedStyle(field.shadowRoot.querySelector('b'));
    expect({ color, fontSize }).to.eql({ color: 'rgb(1, 2, 3)', fontSize: '31px' });
    expect(getComputedStyle(field).display).to.equal('inline-block');
    expect(controlOf(field)).to.include({ role: 'group', ariaLabel: 'A' });
    field.remove();
    expect(calls).to.eql(['x', 'disconnected']);
  });

  it('matches :state(field), unlike a built-in field, whatever its validity', async () => {
    const { form } = await mount(
      '<star-rating required></star-rating><f-input required></f-input>',
    );
    form.reportValidity();
    expect(form.querySelectorAll(':state(field):state(invalid)')).to.have.length(1);
    form.reset();
    expect(form.querySelectorAll(':state(field):not(:state(invalid))')).to.have.length(1);
  });

  it('takes a hint, a converter and validators from the markup', async () => {
    const { $, form } = await mount(
      `<test-text name="a" label="A" hint="Like {example}"><f-convert-number></f-convert-number>
        <f-validate-range maximum="5" message="Too much."></f-validate-range></test-text><input>`,
      'lang="de"',
    );
    const field = $('test-text');
    field.focus();
    await type('1234,5');
    await press('Tab');
    expect(field).to.include({ value: 1234.5, validationMessage: 'Too much.' });
    expect(controlOf(field).value).to.equal('1.234,5');
    expect(formEntries(form)).to.eql([['a', '1234.5']]);
    expect(controlOf(field).ariaDescribedByElements[0].textContent).to.match(/^Like \d/);
  });

  it('undoes an edit of a control that ignores readonly, without an input event', async () => {
    const tag = define(
      class extends Field {
        override render = () =>
          html`<input part="control" type="range" .value=${live(this.text)} />`;
        override readInput = (input: HTMLInputElement) => input.value;
      },
    );
    const { $, form } = await mount(`<${tag} readonly value="7"></${tag}>`);
    let events = 0;
    form.addEventListener('input', () => events++);
    $(tag).focus();
    await press('ArrowRight');
    await settle();
    expect({ value: $(tag).value, shown: controlOf($(tag)).value, events }).to.eql({
      value: '7',
      shown: '7',
      events: 0,
    });
  });

  it('passes its state to a clone, as for the Back button', async () => {
    const { $, form } = await mount(
      '<star-rating name="a"></star-rating><test-toggles name="b"></test-toggles>',
    );
    await click(starOf($('star-rating'), 4));
    await click(controlOf($('test-toggles')).lastElementChild);
    const copy = form.cloneNode(true) as HTMLFormElement;
    form.replaceWith(copy);
    await settle();
    expect(getValues(copy)).to.eql({ a: 4, b: ['b'] });
    expect(starOf(copy.firstElementChild!, 4).checked).to.equal(true);
  });

  it('sends typed values through <f-ajax>', async () => {
    let body: unknown;
    const fetch = async (_: unknown, init?: RequestInit) => {
      body = JSON.parse(init!.body as string);
      return new Response(null, { status: 204 });
    };
    const undo = configureRequests({ fetch });
    const { form } = await mount(
      `<f-ajax></f-ajax><star-rating name="a" value="2"></star-rating>
      <test-toggles name="b" converter="integer" value="[1,2]"></test-toggles>`,
      'method="post" action="/save"',
    );
    // The test page cancels each submit, which <f-ajax> would respect.
    const copy = form.cloneNode(true) as HTMLFormElement;
    form.replaceWith(copy);
    copy.requestSubmit();
    await waitUntil(() => body).finally(undo);
    expect(body).to.eql({ a: 2, b: [1, 2] });
  });
});

describe('a custom field in a form', () => {
  const rowsAndCondition = (tag: string) => `
    <f-repeat name="rows" min="2" unique="stars"><template><div>
      <${tag} name="stars" label="Stars"></${tag}>
      <f-input name="why"><f-when field="stars" equals="1"></f-when></f-input>
    </div></template></f-repeat>
    <${tag} name="total"></${tag}>
    <f-input name="note"><f-when field="total"></f-when></f-input>`;

  async function expectWorking(form: HTMLFormElement, tag: string) {
    const [first, second] = form.querySelectorAll<any>(tag);
    setValues(form, { rows: [{ stars: '1' }, { stars: '2' }], total: '3' });
    await settle();
    expect(JSON.stringify(getValues(form)).replace(/"(\d)"/g, '$1')).to.equal(
      '{"rows":[{"stars":1,"why":null},{"stars":2}],"total":3,"note":null}',
    );
    expect(form.checkValidity()).to.equal(true);
    second.value = '1';
    expect(second.validationMessage).to.match(/^Stars/);
    form.querySelector('f-repeat')!.removeRow(0);
    expect([first.name, second.name]).to.eql(['rows[0].stars', 'rows[1].stars']);
  }

  it('works in rows and in conditions', async () => {
    const { form } = await mount(rowsAndCondition('star-rating'));
    await expectWorking(form, 'star-rating');
    form.querySelector('f-repeat')!.addRow({ stars: 5 });
    expect(formEntries(form)).to.deep.include(['rows[2].stars', '5']);
  });

  it('does so too if it is defined after the rows were created', async () => {
    captureLog();
    const { form } = await mount(rowsAndCondition('test-late'));
    defineField({ tag: 'test-late' }, class extends Field {});
    await settle();
    await expectWorking(form, 'test-late');
  });
});

describe('a custom field with multiple', () => {
  const open = async (attributes: string) => {
    const page = await mount(`<test-toggles name="a" label="A" ${attributes}></test-toggles>`);
    return { ...page, field: page.$('test-toggles') };
  };

  it('converts each member, and keeps its array while the members stay the same', async () => {
    const { field, form } = await open(`converter="integer" value='["1", 2000]'`);
    const { value } = field;
    expect(value).to.eql([1, 2000]);
    expect(formEntries(form)).to.eql([
      ['a', '1'],
      ['a', '2000'],
    ]);
    field.label = 'B';
    expect(field.value).to.equal(value);
  });

  it('is invalid if a member cannot be converted, or its JSON is malformed', async () => {
    captureLog();
    const { field } = await open('converter="integer"');
    for (const value of [['1', 'x'], '[1,']) {
      field.value = value;
      expect(field.value).to.eql([]);
      expect(field.validity.valid).to.equal(false);
    }
  });

  it('is pending while an async converter reads its members', async () => {
    const { field } = await open('required');
    field.converter = {
      getAsObject: (text: string) => sleep(5).then(() => +text),
      getAsString: String,
    };
    field.value = ['1', '2'];
    expect(field.pending).to.equal(true);
    expect(await field.validate()).to.equal(true);
    expect(field.value).to.eql([1, 2]);
  });
});

describe('defineField', () => {
  it('rejects a kind or a class that cannot work', () => {
    const attempt = (kind: object) => () => define(class extends Field {}, kind);
    expect(attempt({ tag: 'f-rating' })).to.throw(TypeError, 'f-rating');
    expect(attempt({ tag: 'rating' })).to.throw(TypeError, 'rating');
    expect(attempt({ multiple: true, editsText: true })).to.throw(TypeError, 'editsText');
    expect(() => define(class extends HTMLElement {})).to.throw(TypeError, 'must extend');
  });

  it('rejects a member that would replace one of Field', () => {
    const withMethod = class extends Field {
      override refresh() {}
    };
    const withProperty = class extends Field {
      static override properties = { value: {} };
    };
    expect(() => define(class extends withMethod {})).to.throw(TypeError, '“refresh”');
    expect(() => define(withProperty)).to.throw(TypeError, '“value”');
  });

  for (const name of ['link', 'entries', 'changes']) {
    it(`rejects the class field ${name} when an element is connected`, () => {
      const tag = define(
        class extends Field {
          [name] = [];
        },
      );
      const field: any = Object.assign(document.createElement(tag), { scheduleUpdate() {} });
      expect(() => field.connectedCallback()).to.throw(TypeError, `“${name}”`);
    });
  }

  it('accepts a subclass of a custom field', async () => {
    const tag = define(class extends customElements.get('test-text')! {}, {
      editsText: true,
      converter: 'integer',
    });
    const { $ } = await mount(`<${tag} value="1200"></${tag}>`);
    expect($(tag).value).to.equal(1200);
  });
});

describe('a custom field with a half-typed native input', () => {
  const tag = define(
    class extends Field {
      override render = () =>
        html`<input part="control" type="number" .value=${live(this.text)} />`;
      override readInput = (input: any) => input.value;
    },
  );

  async function mountHalfTyped(attributes = '') {
    const page = await mount(
      `<${tag} name="a" label="A" ${attributes}></${tag}><button>Send</button>`,
    );
    const field = page.$(tag);
    field.focus();
    await type('-');
    return { ...page, field };
  }

  it('is invalid and blocks the submit, until the input is emptied', async () => {
    const { field, submits } = await mountHalfTyped();
    expect(field.validity.badInput).to.equal(true);
    await press('Enter');
    expect(submits).to.eql([]);
    expect(field.validationMessage).to.equal('A is not valid.');
    await press('Backspace');
    expect(field.validity.valid).to.equal(true);
  });

  it('drops a `validator-message` once the input is emptied', async () => {
    const { field } = await mountHalfTyped('validator-message="Not a number."');
    expect(field.validationMessage).to.equal('Not a number.');
    await press('Backspace');
    expect(field.validationMessage).to.equal('');
  });

  it('keeps the input when a script assigns the current value', async () => {
    const { field } = await mountHalfTyped();
    field.value = null;
    expect(controlOf(field).validity.badInput).to.equal(true);
  });

  for (const [name, clear] of Object.entries({
    'a reset': (form: HTMLFormElement) => form.reset(),
    'its own reset': (form: HTMLFormElement) => form.querySelector<any>(tag).reset(),
    setValues: (form: HTMLFormElement) => setValues(form, { a: null }),
  })) {
    it(`is cleared by ${name}`, async () => {
      const { field, form } = await mountHalfTyped();
      clear(form);
      expect(controlOf(field).validity.badInput).to.equal(false);
      expect(field.validity.valid).to.equal(true);
    });
  }
});
