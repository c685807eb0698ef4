import { CLASS_FAULT, type Diagnostic, type Fix, type Id } from '../../diagram';
import type { Source } from './stages';

export function report(context: Source, diagnostic: Diagnostic): void {
  context.diagnostics.set(`${diagnostic.code} ${diagnostic.element} ${diagnostic.message}`, diagnostic);
}

export function reportError(context: Source, code: string, element: Id, message: string, fix?: Fix): void {
  report(context, { severity: 'error', code, element, message, ...(fix && { fix }) });
}

export function reportClassFault(
  context: Source,
  code: string,
  element: Id,
  message: string,
  fix?: Fix,
): void {
  report(context, { ...CLASS_FAULT, code, element, message, ...(fix && { fix }) });
}

/** For an element that cannot be mapped because something that it refers to is gone. */
export function reportDangling(context: Source, element: Id, subject: string, missing: string): void {
  reportError(
    context,
    'dangling-reference',
    element,
    `${subject} refers to ${missing} that does not exist.`,
    {
      label: 'Delete it',
      edits: [{ op: 'remove', id: element }],
    },
  );
}
