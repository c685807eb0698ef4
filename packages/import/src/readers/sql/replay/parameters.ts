import { quoteIdentifier, quoteLiteral } from '@entiform/core';
import type { Node } from 'libpg-query';
import type { Parameters } from '../catalog/objects';
import { all, constantText } from '../syntax/ast';

/** `oids` is long gone. `pg_attver` is a recent server's own stamp on a column, which an older `pg_dump` copies. */
const IGNORED = new Set(['oids', 'pg_attver']);

/** As PostgreSQL does it: a parameter that is set again moves to the end. */
export function setParameters(current: Parameters, options: readonly Node[] | undefined): Parameters {
  return [...resetParameters(current, options), ...readParameters(options)];
}

export function resetParameters(current: Parameters, options: readonly Node[] | undefined): Parameters {
  const given = readParameters(options);
  return current.filter(([name]) => !given.some(([other]) => other === name));
}

export function readParameters(options: readonly Node[] | undefined): Parameters {
  return all(options, 'DefElem')
    .filter(({ defname }) => !IGNORED.has(defname ?? ''))
    .map(({ defnamespace, defname = '', arg }) => [
      [defnamespace ?? [], defname].flat().map(quoteIdentifier).join('.'),
      constantText(arg) ?? 'true',
    ]);
}

/** @example parametersSql([['fillfactor', '70']]) // fillfactor=70 */
export function parametersSql(parameters: Parameters | undefined): string | undefined {
  const valueSql = (value: string): string =>
    /^(?:[1-9]\d*|0|\d+\.\d+|true|false|on|off)$/.test(value) ? value : quoteLiteral(value);
  return parameters?.map(([name, value]) => `${name}=${valueSql(value)}`).join(', ') || undefined;
}

export function tablespaceName(name: string | undefined): string | undefined {
  return name === 'pg_default' ? undefined : name;
}
