import type { Diagram, Entity, EntityKind, Id } from '@entiform/core';
import { ENTITY_KIND_LABELS, memberTypeText } from '@entiform/scene';
import {
  Boxes,
  Columns2,
  Eye,
  FileCode,
  FolderTree,
  Group,
  Hash,
  Layers,
  LayoutGrid,
  Link2,
  ListOrdered,
  Rows2,
  StickyNote,
  Table2,
  type LucideIcon,
} from 'lucide-react';
import { statementLabel } from '../../parts/summaries';
import { byName, entitiesByName } from '../../state/document/by-name';

/** An element as the outline and the palette list it. */
export interface Entry {
  id: Id;
  name: string;
  icon: LucideIcon;
  /** Its kind, or for a member its type. */
  detail: string;
  comment?: string;
}

const KIND_ICONS: Record<EntityKind, LucideIcon> = {
  entity: Table2,
  mappedSuperclass: Layers,
  embeddable: Boxes,
  view: Eye,
};

export function entityEntry({ id, name, kind, partitionOf, description: comment }: Entity): Entry {
  return partitionOf
    ? { id, name, icon: Rows2, detail: 'Partition', comment }
    : { id, name, icon: KIND_ICONS[kind], detail: ENTITY_KIND_LABELS[kind], comment };
}

export function memberEntries(diagram: Diagram, entity: Entity): Entry[] {
  return entity.members.map((member) => ({
    id: member.id,
    name: member.name,
    icon: member.kind === 'relation' ? Link2 : Columns2,
    detail: memberTypeText(member, diagram),
    comment: member.description,
  }));
}

export function outlineSections(diagram: Diagram): [heading: string, entries: Entry[]][] {
  const named = (
    list: { id: Id; name: string; description?: string }[],
    icon: LucideIcon,
    detail: string,
  ): Entry[] => list.map(({ id, name, description }) => ({ id, name, icon, detail, comment: description }));
  const sorted = (entries: Entry[]): Entry[] => entries.sort(byName);
  const classes = (isView: boolean): Entry[] =>
    entitiesByName(diagram)
      .filter(({ kind }) => (kind === 'view') === isView)
      .map(entityEntry);
  return [
    ['Entities', classes(false)],
    ['Views', classes(true)],
    ['Enums', sorted(named(diagram.enums, ListOrdered, 'Enum'))],
    ['Sequences', sorted(named(diagram.sequences, Hash, 'Sequence'))],
    ['Schemas', sorted(named(diagram.namespaces, FolderTree, 'Schema'))],
    [
      'Raw SQL',
      named(
        diagram.rawStatements.map((raw) => ({ id: raw.id, name: statementLabel(raw) })),
        FileCode,
        'Raw SQL',
      ),
    ],
    ['Areas', sorted(named(diagram.areas ?? [], LayoutGrid, 'Area'))],
    ['Groups', sorted(named(diagram.groups, Group, 'Group'))],
    [
      'Notes',
      named(
        diagram.notes.map(({ id, text }) => ({ id, name: text.trim().slice(0, 80) || 'Empty note' })),
        StickyNote,
        'Note',
      ),
    ],
  ];
}

export function topLevelEntries(diagram: Diagram): Entry[] {
  return outlineSections(diagram).flatMap(([, entries]) => entries);
}
