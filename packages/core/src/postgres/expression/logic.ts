import { operandsOf, withoutParentheses, type Expression } from './expression';

function joinedBy(operator: string, expression: Expression): Expression[] {
  const bare = withoutParentheses(expression);
  const joins = bare.kind === 'operator' && bare.operator === operator;
  return joins ? bare.operands.flatMap((operand) => joinedBy(operator, operand)) : [bare];
}

/** The conditions that AND joins, however they are grouped. */
export function conjuncts(expression: Expression): Expression[] {
  return joinedBy('and', expression);
}

export function disjuncts(expression: Expression): Expression[] {
  return joinedBy('or', expression);
}

export function withoutCasts(expression: Expression): Expression {
  const bare = withoutParentheses(expression);
  return bare.kind === 'cast' ? withoutCasts(bare.operands[0]) : bare;
}

/** The elements of `ARRAY[...]` or `ANY (ARRAY[...])`. Anything else is a list of itself. */
export function listItems(expression: Expression): readonly Expression[] {
  const bare = withoutCasts(expression);
  const inner =
    bare.kind === 'call' && bare.name === 'any' && bare.operands[0] ? withoutCasts(bare.operands[0]) : bare;
  return inner.kind === 'other' && inner.form === 'array' ? operandsOf(inner) : [expression];
}
