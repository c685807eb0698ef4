import { isPunctuation, tokenize, type Table } from '@entiform/core';

export interface PartitionChecks {
  /** What a row must meet to have a partition. Absent where every row has one. */
  exact?: string;
  /** A simpler condition around it, for the values to aim at. */
  aim?: string;
}

/** Says as checks which rows the partitions of a table take. Of a key with several columns, only the first counts. */
export function partitionChecks({ partitionBy = '' }: Table, partitions: readonly Table[]): PartitionChecks {
  const [[key, secondKey] = []] = parenthesizedLists(partitionBy);
  const bounds = partitions.map(({ partitionOf }) => parenthesizedLists(partitionOf?.bound ?? ''));
  const stated = bounds.filter((lists) => lists.length > 0);
  const hasDefault = stated.length < bounds.length;
  if (key === undefined || stated.length === 0 || /^\s*hash/i.test(partitionBy)) return {};
  if (/^\s*list/i.test(partitionBy)) {
    const values = stated.flat(2).filter((value) => !/^null$/i.test(value));
    const aim = `${key} IS NOT NULL AND ${key} IN (${values.join(', ')})`;
    return values.length === 0 ? {} : { aim, exact: hasDefault ? undefined : aim };
  }
  const within = (from: string | undefined, to: string | undefined): string =>
    [`${key} IS NOT NULL`, from && `${key} >= ${from}`, to && `${key} ${secondKey ? '<=' : '<'} ${to}`]
      .filter(Boolean)
      .join(' AND ');
  const finite = (value = 'minvalue'): string | undefined =>
    /^(?:min|max)value$/i.test(value) ? undefined : value;
  const ranges = stated.map(([from, to]) => ({ from: finite(from?.[0]), to: finite(to?.[0]) }));
  const outermost = (values: (string | undefined)[], end: 0 | -1): string | undefined =>
    values.includes(undefined) ? undefined : (values as string[]).sort(byValue).at(end);
  return {
    aim: within(
      outermost(
        ranges.map(({ from }) => from),
        0,
      ),
      outermost(
        ranges.map(({ to }) => to),
        -1,
      ),
    ),
    exact: hasDefault ? undefined : ranges.map(({ from, to }) => `(${within(from, to)})`).join(' OR '),
  };
}

/** Dates as PostgreSQL writes them sort as text. */
function byValue(a: string, b: string): number {
  const difference = Number(a.replaceAll("'", '')) - Number(b.replaceAll("'", ''));
  return Number.isNaN(difference) ? (a < b ? -1 : 1) : difference;
}

/** @example parenthesizedLists('FOR VALUES FROM (1, 2) TO (3, 4)') // [['1', '2'], ['3', '4']] */
function parenthesizedLists(sql: string): string[][] {
  const lists: string[][] = [];
  let [depth, start] = [0, 0];
  for (const token of tokenize(sql)) {
    if (depth === 1 && (isPunctuation(token, ',') || isPunctuation(token, ')'))) {
      lists.at(-1)?.push(sql.slice(start, token.start).trim());
      start = token.end;
    }
    if (isPunctuation(token, ')')) depth--;
    if (isPunctuation(token, '(') && depth++ === 0) {
      lists.push([]);
      start = token.end;
    }
  }
  return lists;
}
