import { locate, snakeCase, type Diagram, type FieldType, type Id, type Located } from '@entiform/core';
import { fieldTypeText, replaceIds } from '@entiform/editing';
import type { Difference, Versions } from './three-way';
import type { Plain } from './values';

export interface Description {
  /** Such as `Customer.email`. */
  subject: string;
  /** What each side has, such as `type: varchar(120)` or `deleted`. */
  ours: string;
  theirs: string;
}

/** A difference in words, for a person to choose by. */
export function describeDifference({ id, properties }: Difference, versions: Versions): Description {
  const { base, ours, theirs } = versions;
  const isFlag = (key: string): boolean =>
    [ours, theirs].some((side) => (locate(side, id)?.element as Plain | undefined)?.[key] === true);
  const has = (diagram: Diagram): string => {
    const located = locate(diagram, id);
    if (id !== '' && !located) return locate(base, id) ? 'deleted' : 'not there';
    const own: Plain = located ? { ...located.element, in: nameOf(diagram, located.parent ?? '') } : diagram;
    if (properties.length > 0)
      return properties
        .map((key) => propertyText(diagram, key, own[key] ?? (isFlag(key) ? false : undefined)))
        .join(', ');
    if (located?.list === 'entities')
      return `has ${located.element.members.map(({ name }) => name).join(', ')}`;
    if (located?.list === 'enums')
      return `has ${located.element.values.map(({ label }) => label).join(', ')}`;
    const stated = Object.entries(own).filter(([key]) => !['id', 'in', 'name'].includes(key));
    return stated.map(([key, value]) => propertyText(diagram, key, value)).join(', ');
  };
  const holder = [ours, theirs].find((diagram) => locate(diagram, id));
  const located = holder && locate(holder, id);
  const names = located ? [located.parent ?? [], id].flat().map((each) => nameOf(holder, each)) : [];
  return { subject: names.join('.') || 'The diagram', ours: has(ours), theirs: has(theirs) };
}

function nameOf(diagram: Diagram, id: Id): string {
  const located = locate(diagram, id);
  return located ? ownName(located) : id;
}

function ownName({ list, element }: Located): string {
  if (list === 'values') return element.label;
  if ('name' in element && element.name !== undefined) return element.name;
  if (list === 'constraints') return element.kind;
  return list === 'indexes' ? 'index' : list === 'notes' ? 'Note' : 'SQL';
}

function propertyText(diagram: Diagram, key: string, value: unknown): string {
  const words = snakeCase(key).replaceAll('_', ' ');
  if (value === undefined) return `no ${words}`;
  if (key === 'kind') return snakeCase(value as string).replaceAll('_', ' ');
  if (typeof value === 'boolean') return value ? words : `not ${words}`;
  if (key === 'type' && typeof value === 'object')
    return `type: ${fieldTypeText(value as FieldType, diagram)}`;
  if (key === 'default') return `default: ${Object.values({ ...value, kind: '' }).join('')}`;
  const named: unknown = replaceIds(value, key, (id) => nameOf(diagram, id));
  return `${words}: ${typeof named === 'string' ? named : JSON.stringify(named)}`;
}
