import { isBoolean, wordsOf } from './elements.js';

const pascalCase = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

const member = (name, type, description) =>
  `${description ? `  /** ${description.replace(/\s+/g, ' ')} */\n` : ''}  '${name}'?: ${type};\n`;

function attributeType({ type }) {
  if (isBoolean(type)) return 'boolean';
  return wordsOf(type).length ? type.text : 'string | number';
}

/** React and Vue assign a property where the element has one, and set an attribute otherwise. */
function props({ className, properties, attributes }) {
  const own = properties.filter(({ readonly }) => !readonly);
  const others = attributes.filter(({ name }) => !own.some((it) => it.name === name));
  return [
    ...own.map(({ name, description }) => member(name, `${className}['${name}']`, description)),
    ...others.map((it) => member(it.name, attributeType(it), it.description)),
  ].join('');
}

/** Native events are in the framework's own typings already. */
const handlers = ({ className, events }, nameOf) =>
  events
    .filter(({ name }) => name.includes('-'))
    .map(({ name, description }) => {
      const event = `HTMLElementEventMap['${name}'] & { currentTarget: ${className} }`;
      return member(nameOf(name), `(event: ${event}) => void`, description);
    })
    .join('');

const each = (elements, print) => elements.map(print).join('\n');

const imports = (elements) =>
  each(
    elements,
    (it) => `import type { ${it.className} } from '${it.path.replace('dist', '..')}';`,
  );

const propTypes = (elements, more) =>
  each(elements, (it) => `interface ${it.className}Props {\n${props(it)}${more(it)}}\n`);

const tags = (elements) =>
  each(elements, (it) => `    '${it.name}': Tag<${it.className}, ${it.className}Props>;`);

/** JSX typings for React 19, which listens for `x` when given `onx`. */
export const reactTypings = (elements) => `\
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
${imports(elements)}

type Tag<E, Props> = Omit<DetailedHTMLProps<HTMLAttributes<E>, E>, keyof Props> & Props;

${propTypes(elements, (it) => handlers(it, (name) => `on${name}`))}
interface Tags {
${tags(elements)}
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}
`;

/** Vue's language tools check `v-model` as a `modelValue` prop. */
const vModel = ({ className, events }) =>
  events.some(({ name }) => name === 'input') ? member('modelValue', `${className}['value']`) : '';

export const vueTypings = (elements) => `\
import type { HTMLAttributes, PublicProps } from 'vue';
${imports(elements)}

type Tag<E, Props> = new () => E & { $props: Omit<HTMLAttributes, keyof Props> & PublicProps & Props };

${propTypes(elements, (it) => vModel(it) + handlers(it, (name) => `on${pascalCase(name)}`))}
declare module 'vue' {
  interface GlobalComponents {
${tags(elements)}
  }
}
`;
