import type { Compilation } from '../mapping/mapping';
import type { Diagnostic } from '../model/diagnostic';
import type { Diagram } from '../model/diagram';
import { ormNotes } from '../orm/export-orm';

/** What `NOTES.md` would say for the diagram's target, as warnings. */
export function lintOrmLimits(diagram: Diagram, compilation: Compilation): Diagnostic[] {
  return ormNotes(diagram, compilation).map(({ code, element, message, fix }) => ({
    severity: 'warning',
    code: `orm-${code}`,
    element,
    message,
    ...(fix && { fix }),
  }));
}
