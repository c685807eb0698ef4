import {
  DISCRIMINATOR_PATH,
  locate,
  rawStatementTitle,
  type ColumnPath,
  type Constraint,
  type Diagram,
  type Index,
  type IndexPart,
  type Located,
  type RawStatement,
} from '@entiform/core';
import { entityById } from '@entiform/editing';
import { CARDINALITY_LABELS, ENTITY_KIND_LABELS, MEMBER_KIND_LABELS } from '@entiform/scene';

export interface Summary {
  title: string;
  detail?: string;
}

const CONSTRAINT_LABELS: Record<Constraint['kind'], string> = {
  unique: 'Unique',
  check: 'Check',
  exclusion: 'Exclusion',
  foreignKey: 'Foreign key',
};

/** @example pathLabel(diagram, path) // shipTo.city */
export function pathLabel(diagram: Diagram, path: ColumnPath): string {
  if (path === DISCRIMINATOR_PATH) return 'discriminator';
  const names = path.split('/').map((id) => {
    const located = locate(diagram, id);
    return located?.list === 'members' ? located.element.name : '?';
  });
  return names.join('.');
}

function partsText(diagram: Diagram, parts: IndexPart[]): string {
  return parts
    .map(
      ({ column, sql = '', descending }) =>
        (column ? pathLabel(diagram, column) : sql) + (descending ? ' desc' : ''),
    )
    .join(', ');
}

export function ruleSummary(diagram: Diagram, rule: Constraint | Index): Summary {
  if (!('kind' in rule)) {
    const title = [rule.unique && 'Unique', rule.where !== undefined && 'partial', rule.method, 'index']
      .filter(Boolean)
      .join(' ');
    return { title: title.charAt(0).toUpperCase() + title.slice(1), detail: partsText(diagram, rule.parts) };
  }
  const title = CONSTRAINT_LABELS[rule.kind];
  if (rule.kind === 'check') return { title, detail: rule.sql };
  if (rule.kind === 'exclusion') return { title, detail: partsText(diagram, rule.parts) };
  const columns = rule.columns.map((path) => pathLabel(diagram, path)).join(', ');
  return {
    title,
    detail:
      rule.kind === 'unique' ? columns : `${columns} → ${entityById(diagram, rule.target)?.name ?? '?'}`,
  };
}

export function statementLabel(raw: RawStatement): string {
  return rawStatementTitle(raw) || 'Empty statement';
}

/** An element's name, and its kind. */
export function headingOf({ list, element }: Located): Summary {
  switch (list) {
    case 'entities':
      return {
        title: element.name,
        detail: element.partitionOf ? 'Partition' : ENTITY_KIND_LABELS[element.kind],
      };
    case 'members':
      return {
        title: element.name,
        detail:
          element.kind === 'relation'
            ? CARDINALITY_LABELS[element.cardinality]
            : MEMBER_KIND_LABELS[element.kind],
      };
    case 'constraints':
      return element.name
        ? { title: element.name, detail: CONSTRAINT_LABELS[element.kind] }
        : { title: CONSTRAINT_LABELS[element.kind] };
    case 'indexes':
      return element.name ? { title: element.name, detail: 'Index' } : { title: 'Index' };
    case 'values':
      return { title: element.label, detail: 'Value' };
    case 'rawStatements':
      return { title: statementLabel(element), detail: 'Raw SQL' };
    case 'notes':
      return { title: 'Note' };
    case 'enums':
    case 'sequences':
    case 'namespaces':
    case 'secondaryTables':
    case 'queries':
    case 'groups':
    case 'areas':
      return { title: element.name, detail: KIND_NAMES[list] };
  }
}

const KIND_NAMES = {
  enums: 'Enum',
  sequences: 'Sequence',
  namespaces: 'Schema',
  secondaryTables: 'Secondary table',
  queries: 'Saved query',
  groups: 'Group',
  areas: 'Area',
};

/** Names an element among all those of a diagram: `Customer.email`, `Order: index (customer, createdAt)`. */
export function elementLabel(diagram: Diagram, located: Located): string {
  const owner = locate(diagram, located.parent ?? '');
  const prefix = owner && elementLabel(diagram, owner);
  if (located.list === 'notes') return `Note: ${located.element.text.slice(0, 60)}`;
  if (located.list === 'indexes' || located.list === 'constraints') {
    const { title, detail = '' } = ruleSummary(diagram, located.element);
    return `${prefix}: ${title.toLowerCase()} ${located.element.name ?? `(${detail.slice(0, 60)})`}`;
  }
  const { title } = headingOf(located);
  return owner ? `${prefix}.${title}` : title;
}
