import type { BuildOptions } from 'esbuild';
import { inRoot } from './root';

export const NODE_BUNDLE = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  // Its default build hides its imports from a bundler.
  alias: { 'jsonc-parser': inRoot('packages/core/node_modules/jsonc-parser/lib/esm/main.js') },
  logLevel: 'warning',
} satisfies BuildOptions;
