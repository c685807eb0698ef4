import type { Diagram } from '../diagram';
import { createContext } from './context';
import { enumTypes } from './enums';
import { dropUnresolved, finishTable, usableColumns } from './finish-tables';
import type { Compilation, TargetDefaults } from './mapping';
import { mapMembers } from './members';
import { assignNames } from './object-names';
import { referToOutsideTables } from './outside-tables';
import { extensions, namespaces, sequences, views } from './schema-objects';
import { inheritColumns } from './table-inheritance';
import { createUnits } from './units';

export function mapDiagram(diagram: Diagram, defaults: TargetDefaults): Compilation {
  const context = createContext(diagram, defaults);
  const { schema } = context;
  schema.rawStatements.push(...diagram.rawStatements);

  createUnits(context);
  for (const unit of context.units.values()) mapMembers(context, unit);
  for (const step of context.afterMembers) step();
  inheritColumns(context);
  for (const unit of context.allUnits) finishTable(context, unit);
  for (const step of context.afterColumns) step();
  for (const step of context.afterConstraints) step();

  schema.enums = enumTypes(context);
  schema.sequences = [...sequences(context), ...schema.sequences];
  schema.views = views(context);
  schema.namespaces = namespaces(context);
  schema.extensions = extensions(context);
  assignNames(context);
  referToOutsideTables(context);

  const classes = context.allUnits.map(({ mapped }) => mapped);
  for (const mapped of classes) mapped.properties = dropUnresolved(mapped.properties);
  const columns = new Map(Array.from(context.units, ([id, unit]) => [id, usableColumns(unit)]));
  const { enumUses, expressions } = context;
  return {
    schema,
    mapping: { classes, enumUses, expressions, columns },
    diagnostics: [...context.diagnostics.values()],
  };
}
