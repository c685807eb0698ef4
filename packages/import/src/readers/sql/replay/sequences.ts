import { objectName, quoteIdentifier } from '@entiform/core';
import type { AlterSeqStmt, CreateSeqStmt, Node } from 'libpg-query';
import { readType } from '../bind/read-type';
import { referenceTo } from '../bind/references';
import { TEMPORARY, type Catalog } from '../catalog/catalog';
import { columnOf } from '../catalog/family';
import type { Column, DataType, Sequence, SequenceSettings, SequenceType } from '../catalog/objects';
import { missing, Refusal } from '../catalog/refusal';
import { as, constantText, listItems, option, relationName, strings, toName } from '../syntax/ast';
import { addRaw } from './raw';
import { skip, type Replay } from './replay';

const LARGEST = { smallint: 2n ** 15n - 1n, integer: 2n ** 31n - 1n, bigint: 2n ** 63n - 1n };

/** What a sequence of this type and direction has unless told otherwise. */
export function defaultBounds(type: SequenceType, increment: bigint): { min: bigint; max: bigint } {
  return increment > 0n ? { min: 1n, max: LARGEST[type] } : { min: -LARGEST[type] - 1n, max: -1n };
}

export function sequenceType(type: DataType): SequenceType {
  const name = type.kind === 'builtin' && !type.array ? type.name : '';
  if (name === 'smallint' || name === 'integer' || name === 'bigint') return name;
  throw new Refusal('a sequence or an identity column must be smallint, integer or bigint');
}

/** The settings after a list of options; with no `current` ones, those of a new sequence. */
export function applyOptions(
  type: SequenceType,
  options: readonly Node[] | undefined,
  current?: SequenceSettings,
): SequenceSettings {
  const number = (name: string): bigint | undefined => {
    const text = constantText(option(options, name)?.arg)?.replaceAll('_', '');
    if (text !== undefined && !/^-?\d{1,19}$|^0[xob][\da-f]{1,16}$/i.test(text))
      throw new Refusal(`${text} is not a whole number`);
    return text === undefined ? undefined : BigInt(text);
  };
  const increment = number('increment') ?? current?.increment ?? 1n;
  const bounds = defaultBounds(type, increment);
  // A bound that was the old type's limit becomes the new type's.
  const kept = (bound: 'min' | 'max', sign: bigint): bigint | undefined => {
    if (!current || option(options, `${bound}value`)) return undefined;
    return current[bound] === defaultBounds(current.type, sign)[bound]
      ? defaultBounds(type, sign)[bound]
      : current[bound];
  };
  const min = number('minvalue') ?? kept('min', -1n) ?? bounds.min;
  const max = number('maxvalue') ?? kept('max', 1n) ?? bounds.max;
  const cycle = option(options, 'cycle');
  return {
    type,
    increment,
    min,
    max,
    start: number('start') ?? current?.start ?? (increment > 0n ? min : max),
    cache: number('cache') ?? current?.cache ?? 1n,
    cycle: cycle ? constantText(cycle.arg) === 'true' : (current?.cycle ?? false),
  };
}

/** The sequence behind a serial or identity column. */
export function createColumnSequence(catalog: Catalog, owner: Column, options?: readonly Node[]): Sequence {
  const { table } = owner;
  const { namespace } = table;
  const stated = strings(listItems(option(options, 'sequence_name')?.arg)).at(-1);
  const name =
    stated ?? objectName(table.name, [owner.name], 'seq', (candidate) => namespace.relations.has(candidate));
  const settings = applyOptions(sequenceType(owner.type), options);
  const unlogged = table.kind === 'table' && table.physical.unlogged;
  return catalog.create<Sequence>({ kind: 'sequence', namespace, name, settings, owner, unlogged });
}

export function createSequence(
  replay: Replay,
  { sequence: relation, options, if_not_exists }: CreateSeqStmt,
): void {
  const { catalog } = replay;
  const { schema, name } = relationName(relation);
  const namespace = catalog.home(relation?.relpersistence === 't' ? TEMPORARY : schema);
  if (if_not_exists && namespace.relations.has(name)) return skip(replay, 'It exists already.');
  const settings = applyOptions(statedType(catalog, options) ?? 'bigint', options);
  const unlogged = relation?.relpersistence === 'u' || undefined;
  setOwner(
    catalog,
    catalog.create<Sequence>({ kind: 'sequence', namespace, name, settings, unlogged }),
    options,
  );
}

export function alterSequence(
  replay: Replay,
  { sequence: relation, options, missing_ok }: AlterSeqStmt,
): void {
  const { catalog } = replay;
  const name = relationName(relation);
  const sequence = catalog.findRelation(name);
  if (sequence?.kind !== 'sequence')
    return missing_ok ? skip(replay, 'It does not exist.') : missing(`the sequence ${name.name}`);
  const type = statedType(catalog, options) ?? sequence.settings.type;
  catalog.journal.set(sequence, { settings: applyOptions(type, options, sequence.settings) });
  setOwner(catalog, sequence, options);
}

function statedType(catalog: Catalog, options: readonly Node[] | undefined): SequenceType | undefined {
  const typeName = as(option(options, 'as')?.arg, 'TypeName');
  return typeName && sequenceType(readType(catalog, typeName));
}

function setOwner(catalog: Catalog, sequence: Sequence, options: readonly Node[] | undefined): void {
  const parts = strings(listItems(option(options, 'owned_by')?.arg));
  if (parts.length === 0) return;
  const table = parts.length > 1 ? catalog.relation(toName(parts.slice(0, -1))) : undefined;
  if (table && table.kind !== 'table') {
    const sql = [
      [
        'ALTER SEQUENCE ',
        referenceTo(sequence),
        ' OWNED BY ',
        referenceTo(table),
        `.${quoteIdentifier(parts.at(-1) ?? '')}`,
      ],
    ];
    addRaw(catalog, { name: '', owner: sequence, stage: 'end', topic: 'owner', sql });
    return;
  }
  catalog.journal.set(sequence, { owner: table && columnOf(table, parts.at(-1)) });
  catalog.track(sequence);
}
