/** The brand table of credit-card-type, which ships only as CommonJS. */
const TABLE = 'credit-card-type/dist/lib/card-types.js';

const isCommonJs = (path) => path.replaceAll('\\', '/').endsWith(TABLE);

/** Lists the brands in the library's order of matching, without the unused security codes. */
async function asModule() {
  const { default: creditCardType } = await import('credit-card-type');
  const brands = creditCardType('').map((brand) => ({ ...brand, code: undefined }));
  return `export default ${JSON.stringify(brands)};`;
}

/** Provides the brand table to Rollup as an ES module. */
export const commonJs = () => ({
  name: 'common-js',
  load: (id) => (isCommonJs(id) ? asModule() : null),
});

/** Provides the brand table to the browser tests as an ES module. */
export const commonJsPlugin = () => ({
  name: 'common-js',
  serve: ({ path }) => (isCommonJs(path) ? asModule() : undefined),
});
