import * as esbuild from 'esbuild';
import manifest from '../../package.json' with { type: 'json' };
import { inRoot } from './root';

/** Bundles the command and the server. Only the root package's own dependencies, which carry binaries, stay outside. */
export async function build(outdir: string): Promise<void> {
  await esbuild.build({
    entryPoints: [inRoot('apps/cli/src/main.ts')],
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    external: [...Object.keys(manifest.dependencies), 'pg-native'],
    // Its default build hides its imports from a bundler.
    alias: { 'jsonc-parser': inRoot('packages/core/node_modules/jsonc-parser/lib/esm/main.js') },
    // TypeScript looks at its own path as it loads.
    define: { __filename: 'import.meta.filename', __dirname: 'import.meta.dirname' },
    // For the CommonJS packages in the bundle.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
    logLevel: 'warning',
  });
}
