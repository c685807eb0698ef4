import type { Edit } from '../edit/edit';
import type { Id } from './ids';

export interface Fix {
  /** What the button says: `Add an id`. */
  label: string;
  edits: Edit[];
}

export interface Diagnostic {
  /** An error stops Apply; a warning does not. */
  severity: 'error' | 'warning';
  /** The rule, in kebab-case: `no-id`. */
  code: string;
  /** One sentence that names the element and says why. */
  message: string;
  /** The element at fault; `locate` gives its entity. */
  element: Id;
  fix?: Fix;
}
