import {
  allElements,
  ENTITY_LISTS,
  locate,
  snakeCase,
  type Diagram,
  type FieldType,
  type Id,
  type Located,
} from '@entiform/core';
import { fieldTypeText } from '@entiform/editing';
import type { ChangeMark } from '@entiform/scene';
import { elementLabel } from './summaries';

export interface Change extends ChangeMark {
  /** Such as `Customer.email`. */
  label: string;
  /** Such as `type text → varchar(120)`. */
  detail?: string;
}

/** How one diagram differs from another, by id, losses first. A new or removed class stands for all that is in it. */
export function changesBetween(before: Diagram, after: Diagram): Change[] {
  const change = (kind: Change['kind'], diagram: Diagram, located: Located): Change => ({
    kind,
    id: located.element.id,
    parent: located.parent,
    label: elementLabel(diagram, located),
  });
  const onlyIn = (kind: Change['kind'], diagram: Diagram, other: Diagram): Change[] =>
    allElements(diagram)
      .filter(
        ({ element, parent }) =>
          !locate(other, element.id) && (parent === undefined || locate(other, parent)),
      )
      .map((located) => change(kind, diagram, located));
  const changed = allElements(after).flatMap((located) => {
    const old = locate(before, located.element.id);
    if (!old) return [];
    const moved =
      old.parent === located.parent ? [] : [`moved from ${valueText(before, 'parent', old.parent)}`];
    const detail = [...moved, ...differences([before, old.element], [after, located.element])].join(', ');
    return detail ? { ...change('changed', after, located), detail } : [];
  });
  const settings = differences([before, before.settings], [after, after.settings]).join(', ');
  return [
    ...onlyIn('removed', before, after),
    ...(settings ? [{ kind: 'changed', label: 'Settings', detail: settings } as const] : []),
    ...(canonical(before.silenced ?? {}) === canonical(after.silenced ?? {})
      ? []
      : [{ kind: 'changed', label: 'Problems', detail: 'what is turned off or accepted' } as const]),
    ...changed,
    ...onlyIn('added', after, before),
  ];
}

const CHILD_LISTS = new Set<string>([...ENTITY_LISTS, 'values']);
const REFERENCES = new Set(['target', 'extends', 'embeddable', 'parent']);
const MAX_VALUE_LENGTH = 40;

type Side = [diagram: Diagram, properties: object];

function differences([before, oldProperties]: Side, [after, properties]: Side): string[] {
  if (oldProperties === properties) return [];
  const [old, now] = [oldProperties, properties] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...old, ...now }).flatMap((key) => {
    const words = snakeCase(key).replaceAll('_', ' ');
    if (CHILD_LISTS.has(key)) return isReordered(old[key], now[key]) ? `order of ${words}` : [];
    if (key === 'layout') return membersChanged([before, old[key] ?? {}], [after, now[key] ?? {}]);
    if (old[key] === now[key] || canonical(old[key]) === canonical(now[key])) return [];
    if (typeof (old[key] ?? now[key]) === 'boolean') return `${now[key] ? 'now' : 'no longer'} ${words}`;
    if (key === 'name' && typeof old.name === 'string' && now.name !== undefined)
      return `renamed from ${old.name}`;
    const [was, is] = [valueText(before, key, old[key]), valueText(after, key, now[key])];
    return was === undefined || is === undefined || was === is ? words : `${words} ${was} → ${is}`;
  });
}

/** What has joined or left an area. As in the diagram itself, a moved box is no change. */
function membersChanged([before, old]: Side, [after, now]: Side): string[] {
  const onlyIn = (verb: string, diagram: Diagram, layout: object, other: object): string[] => {
    const names = Object.keys(layout).flatMap((id) => {
      const located = id in other ? undefined : locate(diagram, id);
      return located?.list === 'entities' || located?.list === 'enums' ? located.element.name : [];
    });
    return names.length > 0 ? [`${verb} ${names.join(', ')}`] : [];
  };
  return [...onlyIn('gains', after, now, old), ...onlyIn('loses', before, old, now)];
}

function isReordered(...lists: unknown[]): boolean {
  const [old = new Set(), now = new Set()] = (lists as ({ id: Id }[] | undefined)[]).map(
    (list) => new Set(list?.map(({ id }) => id)),
  );
  const kept = [...old].filter((id) => now.has(id));
  return [...now].filter((id) => old.has(id)).some((id, at) => id !== kept[at]);
}

/** The same text for values that mean the same: keys in order, and `false` as unset. */
function canonical(value: unknown): string | undefined {
  return JSON.stringify(value === false ? undefined : value, (_, part: unknown) =>
    typeof part === 'object' && part !== null && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part,
  );
}

/** Undefined for a value that does not fit in a few words. */
function valueText(diagram: Diagram, key: string, value: unknown): string | undefined {
  if (value === undefined) return 'none';
  if (typeof value === 'number') return String(value);
  if (typeof value !== 'string')
    return key === 'type' ? fieldTypeText(value as FieldType, diagram) : undefined;
  const referred = REFERENCES.has(key) && locate(diagram, value);
  if (referred) return elementLabel(diagram, referred);
  return value.length > MAX_VALUE_LENGTH ? undefined : value;
}
