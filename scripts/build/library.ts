import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import * as esbuild from 'esbuild';
import ts from 'typescript';
import { NODE_BUNDLE } from './node-bundle';
import { inRoot } from './root';

const ENTRY = inRoot('apps/library/src/library.ts');

/**
 * The library, with a chunk for each reader, and the declarations that it reaches. Its types are inferred from zod's,
 * so zod stays outside. It takes each parser's build for browsers, which loads none of Node's modules.
 */
export async function build(outdir: string): Promise<void> {
  await esbuild.build({
    ...NODE_BUNDLE,
    entryPoints: [ENTRY],
    outdir,
    splitting: true,
    minifyWhitespace: true,
    lineLimit: 200,
    platform: 'browser',
    // Or TypeScript reaches for the file system as it loads.
    define: { 'process.browser': 'true' },
    external: ['zod', 'libpg-query'],
  });
  const outputOf = (file: string): string =>
    join(outdir, relative(file.startsWith(dirname(ENTRY)) ? dirname(ENTRY) : inRoot('packages'), file));

  const { config } = ts.readConfigFile(inRoot('apps/library/tsconfig.json'), (path) =>
    ts.sys.readFile(path),
  ) as { config: unknown };
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, inRoot('apps/library'));
  // What is only reached through node_modules gets no declarations.
  const roots = ['core', 'import'].map((name) => inRoot('packages', name, 'src/index.ts'));
  const program = ts.createProgram([...roots, ENTRY], {
    ...options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
  });
  const reached = new Set([ENTRY]);
  for (const file of reached) {
    let text = declarationsOf(program, file);
    // Node's resolution wants each import to name its file.
    for (const { fileName, pos } of ts.preProcessFile(text).importedFiles.reverse()) {
      if (!/^(?:\.|@entiform\/)/.test(fileName)) continue;
      const target = ts.resolveModuleName(fileName, file, options, ts.sys).resolvedModule?.resolvedFileName;
      if (!target) throw new Error(`${file}: cannot resolve ${fileName}.`);
      reached.add(target);
      const path = relative(dirname(outputOf(file)), outputOf(target))
        .replaceAll('\\', '/')
        .replace(/\.ts$/, '.js');
      text = `${text.slice(0, pos + 1)}${path.startsWith('.') ? '' : './'}${path}${text.slice(pos + 1 + fileName.length)}`;
    }
    const output = outputOf(file).replace(/\.ts$/, '.d.ts');
    await mkdir(dirname(output), { recursive: true });
    await writeFile(output, text);
  }
}

function declarationsOf(program: ts.Program, file: string): string {
  let text: string | undefined;
  const { diagnostics } = program.emit(program.getSourceFile(file), (_, written) => (text = written));
  if (text !== undefined) return text;
  const reasons = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  throw new Error(`${file} has no declarations: ${reasons.join(' ')}`);
}
