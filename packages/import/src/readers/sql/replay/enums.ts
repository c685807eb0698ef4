import type { AlterEnumStmt, CreateEnumStmt } from 'libpg-query';
import type { Enum, EnumLabel } from '../catalog/objects';
import { duplicate, missing } from '../catalog/refusal';
import { nameText, strings, toName } from '../syntax/ast';
import { skip, type Replay } from './replay';

export function createEnum({ catalog }: Replay, { typeName, vals }: CreateEnumStmt): void {
  const { schema, name } = toName(strings(typeName));
  const labels = strings(vals);
  if (new Set(labels).size < labels.length) duplicate(`a label of ${name}`);
  const type = catalog.create<Enum>({ kind: 'enum', namespace: catalog.home(schema), name, labels: [] });
  catalog.journal.set(type, {
    labels: labels.map((label) => ({ kind: 'label', type, name: label, exists: true })),
  });
}

export function alterEnum(replay: Replay, statement: AlterEnumStmt): void {
  const { catalog } = replay;
  const { oldVal, newVal = '', newValNeighbor: neighbour, newValIsAfter: isAfter } = statement;
  const name = toName(strings(statement.typeName));
  const type = catalog.findType(name);
  if (type?.kind !== 'enum') return missing(`the enum ${nameText(name)}`);
  const label = (text: string): EnumLabel =>
    type.labels.find((other) => other.name === text) ?? missing(`the label ${text}`);
  if (type.labels.some((other) => other.name === newVal)) {
    return statement.skipIfNewValExists
      ? skip(replay, 'It exists already.')
      : duplicate(`the label ${newVal}`);
  }
  if (oldVal !== undefined) return catalog.journal.set(label(oldVal), { name: newVal });
  const position =
    neighbour === undefined ? undefined : type.labels.indexOf(label(neighbour)) + Number(isAfter ?? false);
  catalog.journal.insert<EnumLabel>(
    type.labels,
    { kind: 'label', type, name: newVal, exists: true },
    position,
  );
}
