import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../commands.js';

/** The source as TypeScript sees it. Type errors are left to `npm run lint`. */
export function createProgram() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  return ts.createProgram(fileNames, { ...options, noCheck: true, emitDeclarationOnly: true });
}

/** The `.d.ts` files, as pairs of path and content. */
export function declarations(program) {
  const files = [];
  const { diagnostics } = program.emit(undefined, (path, content) => files.push([path, content]));
  if (diagnostics.length) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  }
  return files;
}
