import {
  createdTypes,
  extensionOfType,
  isPostgresType,
  newId,
  pascalCase,
  translateType,
  typeReference,
  type Enum,
} from '@entiform/core';
import { freeName, typeNames } from '../operations/create';
import { refuse, type EnumDefinition, type MemberDefinition } from './definition';
import type { Draft } from './draft';
import { readTypeText, type TypeTarget } from './type-entry';

export type LineType = Exclude<TypeTarget, { kind: 'error' }>;

/** Names that PostgreSQL has too, for something else. */
const OWN_MEANINGS = new Map([
  ['typescript Date', 'timestamptz'],
  ['prisma Json', 'jsonb'],
]);

function sameLabels({ values }: Enum, labels: string[]): boolean {
  return values.length === labels.length && values.every(({ label }, at) => label === labels[at]);
}

export function addEnum(draft: Draft, { name, labels }: EnumDefinition): Enum {
  const known = draft.diagram.enums.find((each) => each.name === name && sameLabels(each, labels));
  if (!known && typeNames(draft.diagram).includes(name)) refuse(`There is already a “${name}”.`);
  if (labels.length === 0) refuse('Give the enum a value.');
  const element = known ?? {
    id: newId(),
    name,
    values: [...new Set(labels)].map((label) => ({ id: newId(), label })),
  };
  if (!known) draft.apply({ op: 'add', list: 'enums', element });
  draft.preview.push(`${known ? '' : 'new '}enum ${name}: ${labels.join(', ')}`);
  return element;
}

/** Looks a line's type up. A list of labels is the enum that has them, or a new one. */
export function lineType(draft: Draft, { type = 'text', name, language }: MemberDefinition): LineType {
  const { diagram } = draft;
  if (typeof type === 'object') {
    const { labels } = type;
    const { id } =
      diagram.enums.find((each) => sameLabels(each, labels)) ??
      addEnum(draft, {
        kind: 'enum',
        name: freeName(draft.entity.name + pascalCase(name), typeNames(diagram)),
        labels,
      });
    return { kind: 'type', type: { kind: 'enum', enum: id, ...(type.array && { array: 1 }) } };
  }
  const [, element = '', brackets = ''] = /^(.*?)((?:\s*\[\d*\]|\s+array)*)$/is.exec(type) ?? [];
  const array = brackets.replace(/\s+array(\s*\[\d*\])?/i, '[]');
  const isOwn = typeNames(diagram).includes(element);
  const target = readTypeText(
    ((!isOwn && OWN_MEANINGS.get(`${language} ${element}`)) || element) + array,
    diagram,
  );
  const stated = typeReference(element).name;
  const isUnknown =
    (target.kind === 'error' || (target.kind === 'type' && target.type.kind === 'custom')) &&
    !(
      isPostgresType(element) ||
      extensionOfType(stated) !== undefined ||
      createdTypes(diagram.rawStatements).has(stated)
    );
  // TypeScript's `number` is no class, though one may be called Number.
  const mayBeForeign = isUnknown || (language === 'typescript' && target.kind === 'class' && !isOwn);
  const meant = mayBeForeign ? translateType(element) : undefined;
  if (meant) {
    const dimensions = Math.min(array.split('[').length - 1, 6);
    if (dimensions > 0 && /^byte$/i.test(element))
      return { kind: 'type', type: { kind: 'builtin', name: 'bytea' } };
    return { kind: 'type', type: { ...meant, ...(dimensions > 0 && { array: dimensions }) } };
  }
  if (target.kind === 'error') refuse(target.message);
  if (isUnknown) draft.unknownType = element;
  return target;
}
