import { quoteIdentifier, quoteLiteral } from '@entiform/core';
import type { Evaluator } from '../typescript/evaluator';
import { is, isPrimitive, listOf, type Value } from '../typescript/values';

/** The SQL that an option stands for: text, `raw(...)`, a `sql` or `quote` template, or a function that gives those. */
export function sqlOf(evaluator: Evaluator, stated: Value, args: readonly Value[] = []): string | undefined {
  const value = is(stated, 'function') ? evaluator.call(stated, args) : stated;
  if (typeof value === 'string') return value;
  if (is(value, 'unknown') && value.chain?.root.name === 'sql' && value.chain.steps[0]?.name === 'now') {
    const [length] = value.chain.steps[0].args ?? [];
    return typeof length === 'number' ? `current_timestamp(${length})` : 'current_timestamp';
  }
  if (!is(value, 'call')) return undefined;
  const [first, ...rest] = value.args;
  const isRaw = value.name === 'raw' && typeof first === 'string';
  if (!isRaw && !(/^(?:sql|quote)$/.test(value.name) && Array.isArray(first))) return undefined;
  const given = isRaw ? listOf(rest[0]) : rest;
  const parts = given.map((each) => (is(each, 'object') ? each.text : each));
  if (!parts.every((each) => each !== undefined && isPrimitive(each))) return undefined;
  const bound = (isName: boolean): string => {
    const part = parts.shift();
    if (isName) return String(part).split('.').map(quoteIdentifier).join('.');
    return typeof part === 'string' ? quoteLiteral(part) : String(part);
  };
  if (isRaw) return first.replace(/\?\??/g, (mark) => (parts.length > 0 ? bound(mark === '??') : mark));
  const texts = listOf(first).filter((each) => typeof each === 'string');
  return texts.map((text) => text + (parts.length > 0 ? bound(value.name === 'quote') : '')).join('');
}
