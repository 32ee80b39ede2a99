import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../commands.js';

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

/** The `.d.ts` files, as pairs of path and content. */
export function declarations(program) {
  const files = [];
  const collect = (path, content) => files.push([path, content]);
  const transformers = { afterDeclarations: [dropImplements] };
  const { diagnostics } = program.emit(undefined, collect, undefined, true, transformers);
  if (diagnostics.length) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  }
  return files;
}
