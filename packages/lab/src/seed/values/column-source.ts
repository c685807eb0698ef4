import { embedSql, findType, quoteLiteral, snakeCase, typeSql, type ColumnType } from '@entiform/core';
import { replaceName } from '../row-names';
import { noRules } from '../rules';
import type { SeedColumn } from '../seed-table';
import { extensionSource } from './extension-values';
import { orderedSource } from './ordered';
import { otherSource } from './other-types';
import { scaleOf } from './scales';
import { listSource, type Source, type Wish } from './source';
import { textSource } from './text';

type Circumstances = Omit<Wish, 'name' | 'type'>;

const USUAL_ARRAY_LENGTH = 3;

/** The type to cast a value to. A cast would cut a text that is too long, where inserting it says so. */
export function castType(type: ColumnType): string {
  if (type.kind !== 'builtin' || findType(type.name)?.family !== 'text') return typeSql(type);
  return typeSql({ ...type, name: type.name === 'char' ? 'bpchar' : type.name, length: undefined });
}

/** Undefined for a type whose values are not known. */
export function columnSource(column: SeedColumn, circumstances: Circumstances): Source | undefined {
  const { rules, dice } = circumstances;
  const { values } = column.testData;
  if (values?.length) {
    const weights = values.map(({ weight = 1 }) => weight);
    return listSource(
      values.map(({ value }) => quoteLiteral(value)),
      castType(column.type),
      dice,
      weights,
    );
  }
  const source =
    (column.standsFor && extensionSource(column.standsFor, column.type, dice)) ??
    (column.type.array ? arraySource(column, circumstances) : scalarSource(column, circumstances));
  const { normalForm } = rules;
  if (!source || normalForm === undefined) return source;
  const normal = (value: string): string =>
    replaceName(embedSql(normalForm), column.name, `(${value})::${castType(column.type)}`);
  return { ...source, any: normal(source.any), nth: (index) => normal(source.nth(index)) };
}

function scalarSource(column: SeedColumn, circumstances: Circumstances): Source | undefined {
  const { name, type, labels, usualValue } = column;
  const { rules, dice } = circumstances;
  const listed = rules.values ?? labels?.map(quoteLiteral);
  if (listed?.length) return listSource(listed, castType(type), dice);
  if (column.fields) return rowSource(column, circumstances);
  if (type.kind !== 'builtin') return extensionSource(type, type, dice);
  const wish = { ...circumstances, name: snakeCase(name), type };
  const family = findType(type.name)?.family;
  if (family === 'boolean') {
    return listSource(
      ['true', 'false'],
      'boolean',
      dice,
      usualValue === 'true' ? [6, 1] : usualValue === 'false' ? [1, 6] : undefined,
    );
  }
  if (family === 'text') return textSource(wish);
  const scale = scaleOf(wish, family);
  return scale ? orderedSource(wish, scale) : otherSource(wish);
}

function arraySource(column: SeedColumn, circumstances: Circumstances): Source | undefined {
  const { rules, dice } = circumstances;
  const element = { ...column, type: { ...column.type, array: undefined } };
  const most = Math.min(Math.max(rules.minLength ?? 0, USUAL_ARRAY_LENGTH), rules.maxLength ?? Infinity);
  const least = Math.min(rules.minLength ?? 1, most);
  const sources = Array.from({ length: Math.max(1, most) }, (_, at) =>
    scalarSource(element, {
      ...circumstances,
      rules: { ...noRules(), values: rules.values },
      dice: dice.named(`element ${at}`),
    }),
  );
  const [first] = sources;
  if (!first) return undefined;
  const array = (head: string): string => {
    const items = [head, ...sources.slice(1).map((source) => source?.any)].map(
      (item) => `(${item ?? 'NULL'})::${castType(element.type)}`,
    );
    return `(ARRAY[${items.join(', ')}])[1:${least} + ${dice.named('length').below(most - least + 1)}]`;
  };
  return { any: array(first.any), nth: (index) => array(first.nth(index)), capacity: first.capacity };
}

/** A field whose type is not built in is NULL. The first that has values makes the rows differ. */
function rowSource(column: SeedColumn, circumstances: Circumstances): Source | undefined {
  const { name, origin, nullGroup, fields = [] } = column;
  const sources = fields.map((type, at) =>
    columnSource(
      { name, origin, nullGroup, type, nullable: false, hasDefault: false, testData: {} },
      { ...circumstances, rules: noRules(), dice: circumstances.dice.named(`field ${at}`) },
    ),
  );
  const first = sources.find((source) => source !== undefined);
  if (!first) return undefined;
  const row = (head: string): string => {
    const values = fields.map(
      (type, at) => `(${sources[at] === first ? head : (sources[at]?.any ?? 'NULL')})::${castType(type)}`,
    );
    return `ROW(${values.join(', ')})::${castType(column.type)}`;
  };
  return { any: row(first.any), nth: (index) => row(first.nth(index)), capacity: first.capacity };
}
