import type { Diagnostic, Fix } from '@entiform/core';

/** @example kindTitle('orm-index-left-alone') // Index left alone */
export function kindTitle(code: string): string {
  return code
    .replace(/^orm-/, '')
    .replaceAll('-', ' ')
    .replace(/^./, (first) => first.toUpperCase());
}

/**
 * One fix for all those of these warnings that offer the same as the first. Errors and deletions are left to be fixed
 * one by one, since fixing one may settle the next.
 */
export function fixForAll(problems: readonly Diagnostic[]): (Fix & { count: number }) | undefined {
  const fixable = problems.flatMap(({ severity, element, fix }) =>
    fix && severity === 'warning' && fix.edits.every(({ op }) => op !== 'remove') ? { ...fix, element } : [],
  );
  const label = fixable[0]?.label;
  const fixes = new Map(
    fixable.filter((fix) => fix.label === label).map(({ element, edits }) => [element, edits]),
  );
  return label !== undefined && fixes.size > 1
    ? { label, edits: [...fixes.values()].flat(), count: fixes.size }
    : undefined;
}
