/** Far past what a diagram needs, and far short of what overflows a stack here or in a browser. */
export const MAX_NESTING = 32;

export function isNestedTooDeeply(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return false;
  return depth >= MAX_NESTING || Object.values(value).some((inner) => isNestedTooDeeply(inner, depth + 1));
}
