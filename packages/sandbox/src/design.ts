import { ddlFingerprint } from '@entiform/api';
import {
  ddlStatements,
  printStatements,
  type Compilation,
  type Diagram,
  type Statement,
} from '@entiform/core';

/** A diagram with no errors, and what it compiles to. */
export interface Design {
  diagram: Diagram;
  compilation: Compilation;
  statements: Statement[];
  fingerprint: string;
}

export function designOf(diagram: Diagram, compilation: Compilation): Design {
  const statements = ddlStatements(compilation.schema);
  return { diagram, compilation, statements, fingerprint: ddlFingerprint(printStatements(statements)) };
}
