import { quoteQualified } from '../../postgres';
import { draftsOf } from '../draft/columns';
import type { ClassDraft } from '../draft/drafts';
import { report } from '../draft/report';
import type { WithSchema } from '../draft/stages';
import { withParents, type Compilation, type EntityColumn, type Property } from '../mapping';

/** Leaves the drafts behind. */
export function toCompilation(context: WithSchema): Compilation {
  referToOutsideTables(context);
  const { schema, enumUses, expressions, diagnostics } = context;
  const classes = context.allClasses.map(({ mapped }) => mapped);
  for (const mapped of classes) mapped.properties = dropUnresolved(mapped.properties);
  const columns = new Map(Array.from(context.classes, ([id, cls]) => [id, usableColumns(cls)]));
  return {
    schema,
    mapping: { classes, enumUses, expressions, columns },
    diagnostics: [...diagnostics.values()],
  };
}

/** Warns of each outside table, and keeps a guess at the name of its key out of the DDL. */
function referToOutsideTables(context: WithSchema): void {
  const { tables } = context.schema;
  for (const table of tables.filter(({ outside }) => outside)) {
    const name = quoteQualified(table);
    report(context, {
      severity: 'warning',
      code: 'outside-table',
      element: table.origin,
      message: `${name} is an outside table, so the DDL runs only where it exists.`,
    });
    if (!table.physical?.guessedKey) continue;
    const guess = table.primaryKey?.columns.join('\0');
    for (const key of tables.flatMap(({ foreignKeys }) => foreignKeys))
      if (quoteQualified(key.target) === name && key.references.join('\0') === guess)
        key.implicitReferences = true;
  }
}

/** Takes out the ends of relations whose columns could not be made. */
function dropUnresolved(properties: Property[]): Property[] {
  const isResolved = (property: Property): boolean => {
    if (property.kind === 'reference') return property.columns.length > 0;
    if (property.kind === 'manyToMany')
      return isResolved(property.ownerKey) && isResolved(property.targetKey);
    return property.kind !== 'inverse' || isResolved(property.owner);
  };
  for (const property of properties)
    if (property.kind === 'embedded') property.properties = dropUnresolved(property.properties);
  return properties.filter(isResolved);
}

function usableColumns(cls: ClassDraft): EntityColumn[] {
  const visible = withParents(cls.mapped);
  const byPath = new Map<string, EntityColumn>();
  for (const draft of draftsOf(cls).toReversed()) {
    for (const group of draft.groups.filter(
      ({ cls: { mapped } }) => mapped.role === 'secondary' || visible.includes(mapped),
    )) {
      for (const { path, label, column, borrowed } of group.memberColumns()) {
        const isSecondaryKey = group.cls.mapped.role === 'secondary' && group.primary;
        if (!borrowed && !isSecondaryKey) byPath.set(path, { path, label, name: column.name });
      }
    }
  }
  return [...byPath.values()];
}
