import { isFault, type Diagnostic, type Diagram } from './diagram';
import { lint } from './lint/lint';
import type { Compilation } from './mapping/mapping';
import { ormNotes } from './targets/export-orm';
import { map } from './targets/registry';

/**
 * Maps a diagram and lints the result. Errors come first among the diagnostics.
 *
 * @example compile(diagram).diagnostics[0]?.message // Customer has no id, and an ORM cannot tell its rows apart.
 */
export function compile(diagram: Diagram): Compilation {
  const mapped = map(diagram);
  const all = distinct([...mapped.diagnostics, ...lint(diagram, mapped), ...targetLimits(diagram, mapped)]);
  const of = (severity: Diagnostic['severity']): Diagnostic[] =>
    all.filter((each) => each.severity === severity);
  return { ...mapped, diagnostics: [...of('error'), ...of('warning')] };
}

/**
 * Like `compile`, and quicker, for a caller who needs no warnings: the diagnostics are the errors alone.
 *
 * @param forClasses Keeps the warnings that break the ORM's classes too.
 */
export function compileWithoutWarnings(diagram: Diagram, forClasses = false): Compilation {
  const mapped = map(diagram);
  const errors = [...mapped.diagnostics, ...lint(diagram, mapped, false)].filter((found) =>
    forClasses ? isFault(found) : found.severity === 'error',
  );
  return { ...mapped, diagnostics: distinct(errors) };
}

function distinct(all: Diagnostic[]): Diagnostic[] {
  return [...new Map(all.map((found) => [`${found.element} ${found.message}`, found])).values()];
}

/** What `NOTES.md` would say for the diagram's target, as warnings. */
function targetLimits(diagram: Diagram, compilation: Compilation): Diagnostic[] {
  // A missing key has a rule of its own.
  const notes = ormNotes(diagram, compilation).filter(({ code }) => code !== 'no-primary-key');
  return notes.map(({ code, element, message, fix }) => ({
    severity: 'warning',
    code: `orm-${code}`,
    element,
    message,
    ...(fix && { fix }),
  }));
}
