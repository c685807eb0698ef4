import type { Compilation } from '../mapping/mapping';
import type { Diagnostic } from '../model/diagnostic';
import type { Diagram } from '../model/diagram';
import { ormNotes } from '../orm/export-orm';

/** What `NOTES.md` would say for the diagram's target, as warnings. */
export function lintOrmLimits(diagram: Diagram, compilation: Compilation): Diagnostic[] {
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
