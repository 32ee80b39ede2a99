import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';

const SELECTORS = 'src/theme/selectors.css';

const readCss = (path) => readFileSync(path, 'utf8').replace(/\/\*.*?\*\//gs, '');

/** The tags of the built-in fields come from the source, so a new field needs no theme edit. */
export function fieldTags() {
  return readdirSync('src/define')
    .sort()
    .flatMap((file) => [
      ...readFileSync(`src/define/${file}`, 'utf8').matchAll(/^define\w*FieldTag\(\s*'([\w-]+)'/gm),
    ])
    .map(([, tag]) => tag);
}

const endsInParentheses = (css) => css.split('(').length > css.split(')').length;

const isList = (selector) =>
  [...selector.matchAll(/,/g)].some(({ index }) => !endsInParentheses(selector.slice(0, index)));

/**
 * Replaces each custom selector with `:is()` of its definition, as the CSS draft specifies. To save
 * bytes, the `:is()` is left out where it changes neither what matches nor the specificity.
 */
function expand(css, selectors) {
  return css.replace(/:--[\w-]+/g, (name, index) => {
    const selector = selectors.get(name);
    // A browser would skip an unknown name in `:is()` or `:where()` without a warning.
    if (!selector)
      throw new Error(`${name} is used before or without a definition in ${SELECTORS}.`);
    const [before, after] = [css.slice(0, index), css.slice(index + name.length)];
    const isWholeArgument =
      endsInParentheses(before) && /[(,]$/.test(before.trimEnd()) && /^\s*[,)]/.test(after);
    const startsCompound = /[\s(]/.test(before.at(-1) ?? ' ');
    return isWholeArgument || (startsCompound && !isList(selector)) ? selector : `:is(${selector})`;
  });
}

/** The expanded definition of each custom selector, by name. */
function customSelectors() {
  const selectors = new Map([[':--built-in-field', fieldTags().join(', ')]]);
  const definitions = readCss(SELECTORS).matchAll(/@custom-selector\s+(:--[\w-]+)\s+([^;]+);/g);
  // A definition is expanded in parentheses, since it stands for the arguments of an `:is()`.
  for (const [, name, list] of definitions)
    selectors.set(name, expand(`(${list})`, selectors).slice(1, -1));
  return selectors;
}

/** `dist/theme.css`: the style sheets of src/theme/, expanded, joined and minified. */
export async function buildTheme() {
  const selectors = customSelectors();
  const load = ({ path }) => ({ contents: expand(readCss(path), selectors), loader: 'css' });
  const { outputFiles } = await build({
    entryPoints: ['src/theme/theme.css'],
    outfile: 'dist/theme.css',
    bundle: true,
    minify: true,
    write: false,
    plugins: [{ name: 'custom-selectors', setup: (it) => it.onLoad({ filter: /\.css$/ }, load) }],
  });
  return outputFiles.map(({ path, text }) => [path, text]);
}
