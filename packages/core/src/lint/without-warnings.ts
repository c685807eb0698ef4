import { map } from '../mapping/map';
import type { Compilation } from '../mapping/mapping';
import { isFault } from '../model/diagnostic';
import type { Diagram } from '../model/diagram';
import { lint } from './lint';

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
  const distinct = new Map(errors.map((error) => [`${error.element} ${error.message}`, error]));
  return { ...mapped, diagnostics: [...distinct.values()] };
}
