import { readFileSync, writeFileSync } from 'node:fs';
import { tags } from './src/tags.js';

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const write = (file, data) => writeFileSync(`dist/${file}`, JSON.stringify(data, null, 2));
const elements = tags.map(({ name, description, attributes }) => ({
  name,
  description,
  attributes,
}));

write('vscode.html-custom-data.json', { version: 1.1, tags: elements });
write('web-types.json', { name, version, contributions: { html: { elements } } });
write('custom-elements.json', {
  schemaVersion: '1.0.0',
  modules: [
    {
      kind: 'javascript-module',
      path: 'src/index.js',
      declarations: elements.map((element) => ({
        ...element,
        kind: 'class',
        customElement: true,
        tagName: element.name,
      })),
    },
  ],
});
