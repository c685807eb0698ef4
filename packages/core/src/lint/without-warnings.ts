import { map } from '../mapping/map';
import type { Compilation } from '../mapping/mapping';
import type { Diagram } from '../model/diagram';
import { lint } from './lint';

/** Like `compile`, and quicker, for a caller who needs no warnings: the diagnostics are the errors alone. */
export function compileWithoutWarnings(diagram: Diagram): Compilation {
  const mapped = map(diagram);
  const errors = [...mapped.diagnostics, ...lint(diagram, mapped, false)].filter(
    ({ severity }) => severity === 'error',
  );
  const distinct = new Map(errors.map((error) => [`${error.element} ${error.message}`, error]));
  return { ...mapped, diagnostics: [...distinct.values()] };
}
