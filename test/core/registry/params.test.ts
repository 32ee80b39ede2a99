import { expect } from '@open-wc/testing';
import {
  compiler,
  createBaseContext,
  idleContext,
  readParams,
} from '../../../src/core/registry/params.js';
import type { Params } from '../../../src/core/contracts.js';
import { SetupError } from '../../../src/core/errors.js';

const TYPES = { maxSize: Number, groupingUsed: Boolean, symbol: String };
const read = (...sources: Params[]) => readParams(TYPES, sources, { label: 'Size', locale: 'en' });

describe('parameters', () => {
  it('match in any spelling when declared, and are coerced', () => {
    for (const name of ['maxSize', 'max-size', 'maxsize', 'MAX_SIZE']) {
      expect(read({ [name]: ' 5 ' })).to.eql({ maxSize: 5 });
    }
    expect(read({ symbol: 5 })).to.eql({ symbol: '5' });
    expect(read({ maxSize: '' }).maxSize).to.equal(undefined);
  });

  it('read booleans as HTML and Faces write them', () => {
    const values = ['', 'true', 'grouping-used', true, 'false', 'FALSE', false];
    expect(values.filter((groupingUsed) => read({ groupingUsed }).groupingUsed)).to.eql([
      '',
      'true',
      'grouping-used',
      true,
    ]);
  });

  it('arrive as they are, in camel case, when undeclared', () => {
    expect(read({ 'page-size': '5' })).to.eql({ pageSize: '5' });
  });

  it('leave objects alone', () => {
    const symbol = new Date(0);
    expect(read({ symbol }).symbol).to.equal(symbol);
  });

  it('let the later source win, unless it has no value', () => {
    expect(read({ maxSize: 1, symbol: 'a' }, { 'max-size': 2, symbol: null })).to.eql({
      maxSize: 2,
      symbol: 'a',
    });
  });

  it('name the attribute that cannot be coerced', () => {
    expect(() => read({ maxSize: '5px' })).to.throw(
      SetupError,
      'Size: “5px” is not a valid max-size.',
    );
    expect(() => read({ groupingUsed: 'maybe' })).to.throw(SetupError, 'grouping-used');
  });

  it('cannot reach a prototype', () => {
    const params = read(JSON.parse('{"__proto__": {"maxSize": 1}}'));
    expect(params.maxSize).to.equal(undefined);
  });
});

describe('a base context', () => {
  it("takes formats from `locale` and messages from the page's language", () => {
    expect(createBaseContext({}, [{ locale: 'de_ch' }], { lang: 'fr' })).to.include({
      locale: 'de-CH',
      lang: 'fr',
      label: 'Value',
    });
    expect(createBaseContext({}, [], { lang: 'fr' }).locale).to.equal('fr');
  });

  it("falls back to the browser's language", () => {
    Object.defineProperty(navigator, 'language', { value: 'sv-FI', configurable: true });
    const { locale } = createBaseContext({}, [], {});
    Reflect.deleteProperty(navigator, 'language');
    expect(locale).to.equal('sv-FI');
  });

  it('rejects a malformed locale', () => {
    expect(() => createBaseContext({}, [{ locale: 'de!' }], {})).to.throw(SetupError, '“de!”');
  });
});

describe('a compiler', () => {
  it('builds once for each locale and set of declared parameters', () => {
    const built: unknown[] = [];
    const compile = compiler(TYPES, ({ maxSize }, { locale }) => built.push([maxSize, locale]));
    for (const [params, lang] of [
      [{ maxSize: 1 }, 'en'],
      [{ 'max-size': '1', other: 'x' }, 'en'],
      [{ maxSize: 2 }, 'en'],
      [{ maxSize: 1 }, 'de'],
    ] as const) {
      compile(idleContext(createBaseContext({}, [params], { lang })));
    }
    expect(built).to.eql([
      [1, 'en'],
      [2, 'en'],
      [1, 'de'],
    ]);
  });
});
