import type { Edit } from './edit';
import type { Id } from './ids';

export interface Fix {
  /** What the button says: `Add an id`. */
  label: string;
  edits: Edit[];
}

export interface Diagnostic {
  /** An error stops Apply: PostgreSQL would refuse the DDL, or it would lack something that the diagram says. */
  severity: 'error' | 'warning';
  /** On a warning: the tables are sound, but the ORM's classes are not. */
  breaksClasses?: true;
  /** The rule, in kebab-case: `no-id`. */
  code: string;
  /** One sentence that names the element and says why. */
  message: string;
  /** The element at fault; `locate` gives its entity. */
  element: Id;
  fix?: Fix;
}

/** What PostgreSQL accepts and an ORM does not. */
export const CLASS_FAULT = { severity: 'warning', breaksClasses: true } as const;

/** Whether it keeps either the tables or the classes from working. */
export function isFault({ severity, breaksClasses }: Diagnostic): boolean {
  return severity === 'error' || breaksClasses === true;
}
