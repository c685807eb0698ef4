import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A path in the checkout. */
export function inRoot(...parts: string[]): string {
  return join(ROOT, ...parts);
}

/** `ENTIFORM_BUILD=name` keeps a build and its test results apart, so that several runs can share one checkout. */
export const BUILD_NAME = process.env.ENTIFORM_BUILD ?? '';

/** A path in the build's output. */
export function inBuild(...parts: string[]): string {
  return BUILD_NAME ? inRoot('.cache', 'builds', BUILD_NAME, ...parts) : inRoot('dist', ...parts);
}
