import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import * as esbuild from 'esbuild';
import ts from 'typescript';
import { NODE_BUNDLE } from './node-bundle';
import { inRoot } from './root';

const SOURCE = inRoot('packages/core/src');
const ENTRY = join(SOURCE, 'library.ts');

/** Core as one module, with the declarations that it reaches. Its types are inferred from zod's, so zod stays outside. */
export async function build(outdir: string): Promise<void> {
  await esbuild.build({ ...NODE_BUNDLE, entryPoints: [ENTRY], outdir, external: ['zod'] });

  const { config } = ts.readConfigFile(inRoot('packages/core/tsconfig.json'), (path) =>
    ts.sys.readFile(path),
  ) as { config: unknown };
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(SOURCE));
  const program = ts.createProgram([ENTRY], {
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
      if (!fileName.startsWith('.')) continue;
      const target = ts.resolveModuleName(fileName, file, options, ts.sys).resolvedModule?.resolvedFileName;
      if (!target) throw new Error(`${file}: cannot resolve ${fileName}.`);
      reached.add(target);
      const path = relative(dirname(file), target).replaceAll('\\', '/').replace(/\.ts$/, '.js');
      text = `${text.slice(0, pos + 1)}${path.startsWith('.') ? '' : './'}${path}${text.slice(pos + 1 + fileName.length)}`;
    }
    const output = join(outdir, relative(SOURCE, file).replace(/\.ts$/, '.d.ts'));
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
