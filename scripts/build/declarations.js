import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { readJson, root } from '../commands.js';

/** The source as TypeScript sees it. Type errors are left to `npm run lint`. */
export function createProgram() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  return ts.createProgram(fileNames, { ...options, noCheck: true, emitDeclarationOnly: true });
}

/** A class cannot be said to implement an interface once its `@internal` members are stripped. */
const dropImplements = (context) =>
  function visit(node) {
    if (ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword) return;
    return ts.visitEachChild(node, visit, context);
  };

/** Whether `exports` names a file as an entry's types. A `*` there stands for any text. */
function entryTest() {
  const patterns = Object.values(readJson(root, 'package.json').exports)
    .filter(({ types }) => types)
    .map(({ types }) => join(root, types).split('*'));
  return (path) =>
    patterns.some(([start, end]) =>
      end === undefined ? path === start : path.startsWith(start) && path.endsWith(end),
    );
}

/** The files that the entries lead to. No app can import the rest, which may name stripped types. */
function reachedIn(files) {
  const reached = new Set([...files.keys()].filter(entryTest()));
  for (const path of reached) {
    for (const { fileName } of ts.preProcessFile(files.get(path)).importedFiles) {
      const imported = resolve(dirname(path), fileName.replace(/\.js$/, '.d.ts'));
      if (files.has(imported)) reached.add(imported);
    }
  }
  return [...files].filter(([path]) => reached.has(path));
}

/** The `.d.ts` files to publish, as pairs of path and content. */
export function declarations(program) {
  const files = new Map();
  const collect = (path, content) => files.set(resolve(path), content);
  const transformers = { afterDeclarations: [dropImplements] };
  const { diagnostics } = program.emit(undefined, collect, undefined, true, transformers);
  if (diagnostics.length) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  }
  return reachedIn(files);
}
