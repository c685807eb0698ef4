import { locate, type Diagnostic, type Diagram } from '@entiform/core';

export interface Problem extends Diagnostic {
  /** The element by name, under its entity or enum: `Order.total`. */
  path: string;
}

export function problemsOf(diagram: Diagram, diagnostics: readonly Diagnostic[]): Problem[] {
  return diagnostics.map((diagnostic) => {
    const located = locate(diagram, diagnostic.element);
    const parent = located?.parent === undefined ? undefined : locate(diagram, located.parent);
    const names = [parent, located].flatMap((item) =>
      item && 'name' in item.element ? (item.element.name ?? []) : [],
    );
    return { ...diagnostic, path: names.join('.') || diagnostic.element };
  });
}

export function problemLine(file: string, { severity, path, message, code }: Problem): string {
  return `${file}: ${severity}: ${path}: ${message} [${code}]`;
}
