import type { Token } from '../text/tokens';

/** A stretch of the expression's text, in UTF-16 offsets. */
export interface Span {
  start: number;
  end: number;
}

/** The shapes that something here needs to tell apart; the rest of the grammar is `other`. */
export type Expression = Span &
  (
    | { kind: 'constant'; token: Token }
    /** A value spelled as a keyword: `NULL`, `TRUE`, `CURRENT_DATE`. */
    | { kind: 'keyword'; word: string }
    | { kind: 'column'; name: string }
    | { kind: 'call'; name: string; operands: Expression[] }
    /** Prefix, infix or postfix. Words are in lower case: `not like`, `is null`. */
    | { kind: 'operator'; operator: string; operands: Expression[] }
    /** `x::t`, `CAST(x AS t)` or `t 'x'`. */
    | { kind: 'cast'; type: string; operands: [Expression] }
    | { kind: 'parenthesized'; operands: [Expression] }
    | { kind: 'other'; form: string; operands: Expression[] }
  );

export interface ColumnReference {
  name: string;
  token: Token;
  /** The table or alias before the dot. */
  qualifier?: Token;
  /** Inside a subquery or a form that is not looked into, so it may be no column of this table. */
  uncertain?: boolean;
}

export type ParsedExpression =
  | { ok: true; expression: Expression; columns: ColumnReference[]; hasSubquery: boolean }
  /** `tooLarge`: for this parser, though perhaps not for PostgreSQL. */
  | { ok: false; problem: string; tooLarge?: true };

export function operandsOf(expression: Expression): readonly Expression[] {
  return 'operands' in expression ? expression.operands : [];
}

export function withoutParentheses(expression: Expression): Expression {
  return expression.kind === 'parenthesized' ? withoutParentheses(expression.operands[0]) : expression;
}
