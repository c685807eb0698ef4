import { readType } from '../bind/read-type';
import { asLiteral, parseName, referenceTo } from '../bind/references';
import type { Catalog } from '../catalog/catalog';
import { references, targetOf } from '../catalog/fragment';
import type { Column, ColumnDefault, Sequence } from '../catalog/objects';
import { as, constantText, strings } from '../syntax/ast';
import { expression, type Located, type Replay } from './replay';
import { applyOptions } from './sequences';
import { Binder } from '../bind/binder';

export type DefaultValue = Pick<ColumnDefault, 'expression' | 'form'>;

export function setDefault(catalog: Catalog, column: Column, value: DefaultValue | undefined): void {
  if (column.default) catalog.journal.set(column.default, { exists: false });
  const stored =
    value &&
    catalog.track<ColumnDefault>({
      kind: 'default',
      name: '',
      column,
      expression: value.expression,
      form: value.form,
    });
  catalog.journal.set(column, { default: stored });
}

export function nextvalOf(sequence: Sequence): DefaultValue {
  return { expression: ['nextval(', asLiteral(referenceTo(sequence)), ')'], form: { kind: 'nextval' } };
}

/** Reads what follows `DEFAULT`. PostgreSQL stores none for a NULL that needs no cast. */
export function readDefault(
  replay: Replay,
  column: Column,
  { node, range }: Located,
): DefaultValue | undefined {
  const { catalog, source } = replay;
  const { type } = column;
  const cast = as(node, 'TypeCast');
  const constant = as(cast?.arg ?? node, 'A_Const');
  const isPlainType = type.kind === 'builtin' && type.length === undefined && type.precision === undefined;
  if (!node || (constant?.isnull && !cast && isPlainType)) return undefined;
  if (constant?.sval && !cast?.typeName?.typmods) {
    const form = {
      kind: 'string',
      value: constant.sval.sval ?? '',
      type: cast ? readType(catalog, cast.typeName) : type,
      cast: Boolean(cast),
    } as const;
    const binder = new Binder(catalog, source);
    binder.label(node, type);
    return { form, expression: binder.walk(node).fragment(source.unwrap(range), true) };
  }
  const text = expression(replay, node, range);
  if (constant?.isnull && !cast) return { expression: text, form: { kind: 'null', type } };
  const bare = cast ? undefined : constantText(as(node, 'A_Const') && node);
  if (bare !== undefined) return { expression: text, form: { kind: 'bare', value: bare } };

  const call = as(node, 'FuncCall');
  const callee = strings(call?.funcname)
    .join('.')
    .replace(/^pg_catalog\./, '');
  if (callee === 'gen_random_uuid' && !call?.args) return { expression: text, form: { kind: 'uuid' } };
  const argument = call?.args?.[0];
  const named =
    callee === 'nextval' ? as(as(argument, 'TypeCast')?.arg ?? argument, 'A_Const')?.sval?.sval : undefined;
  const reference = references(text).find(({ written }) => written.startsWith("'"));
  if (named === undefined || !reference) return { expression: text, form: { kind: 'other' } };
  if (!reference.target)
    replay.later(() => column.exists && !targetOf(reference) && assumeSequence(replay, named));
  return { expression: text, form: { kind: 'nextval' } };
}

/** Database tools show a table's script without the sequence that its default uses. */
function assumeSequence(replay: Replay, text: string): void {
  const { catalog } = replay;
  const { schema, name } = parseName(text);
  catalog.create<Sequence>({
    kind: 'sequence',
    namespace: catalog.home(schema),
    name,
    settings: applyOptions('bigint', []),
  });
  replay.say({
    outcome: 'understood',
    problem: true,
    reason: `The sequence ${name} is never created, so a plain one was added.`,
  });
}
