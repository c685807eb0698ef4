import { lint } from './lint/lint';
import { map } from './mapping/map';
import type { Compilation } from './mapping/mapping';
import type { Diagnostic } from './model/diagnostic';
import type { Diagram } from './model/diagram';

/**
 * Maps a diagram and lints the result. Errors come first among the diagnostics.
 *
 * @example compile(diagram).diagnostics[0]?.message // Customer has no id, and an ORM cannot tell its rows apart.
 */
export function compile(diagram: Diagram): Compilation {
  const mapped = map(diagram);
  const distinct = new Map<string, Diagnostic>();
  for (const found of [...mapped.diagnostics, ...lint(diagram, mapped)]) {
    distinct.set(`${found.element} ${found.message}`, found);
  }
  const all = [...distinct.values()];
  const of = (severity: Diagnostic['severity']): Diagnostic[] =>
    all.filter((each) => each.severity === severity);
  return { ...mapped, diagnostics: [...of('error'), ...of('warning')] };
}
