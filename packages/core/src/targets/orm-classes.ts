import type { Diagram, Id } from '../diagram';
import type { Property } from '../mapping/mapping';
import { propertyLines, type Import } from '../print/typescript/source-file';
import { decoratorLines } from '../print/typescript/values';
import { classFiles } from './classes/class-sources';
import { enumMemberNames } from './classes/enum-source';
import type { OrmNote } from './classes/notes';
import { importPath, type Named } from './classes/plan';
import { planClasses } from './classes/plan-classes';
import { isNumericEnum } from './classes/value-types';
import { PRINTERS } from './printers';
import { map } from './registry';

export interface OrmProperty {
  name: string;
  /** Its decorators and its declaration. */
  text: string;
  doc?: string;
  /** These three are left out where it only informs the compiler. Both ends of a relation have one origin. */
  origin?: Id;
  kind?: Property['kind'];
  declaredBy?: Id;
  columns: string[];
  imports: Import[];
}

export interface OrmClass {
  name: string;
  /** The module that the others import it from. */
  module: string;
  origin: Id;
  doc?: string;
  table?: string;
  /** The names of its table's unique constraints, which a property's option may stand for. */
  uniques: string[];
  extends?: string;
  abstract: boolean;
  /** Whether the ORM is to be told of it. */
  listed: boolean;
  /** It stands for a many-to-many's table. */
  isJoin: boolean;
  decorators: string[];
  properties: OrmProperty[];
  epilogue: string[];
  imports: Import[];
}

export interface OrmEnum {
  name: string;
  module: string;
  origin: Id;
  doc?: string;
  members: { origin: Id; name: string; value: string | number }[];
}

export interface OrmClasses {
  classes: OrmClass[];
  enums: OrmEnum[];
  /** The small modules that classes need. */
  companions: { module: string; content: string }[];
  notes: OrmNote[];
}

/**
 * What `exportOrm` writes, in pieces, for one who puts them into files that exist.
 *
 * @param joinClasses Whether a many-to-many's table gets a class, as it does in an export.
 */
export function ormClasses(diagram: Diagram, joinClasses: boolean): OrmClasses {
  const compilation = map(diagram);
  const plan = planClasses(diagram, compilation, PRINTERS[diagram.settings.target], joinClasses);
  const planned = new Map(Array.from(plan.classes.values(), (each) => [each.name, each.mapped]));
  const moduleOf = (named: Named): string => importPath(plan, named);
  const classes = classFiles(plan).map(({ source, origin, listed, ...named }): OrmClass => {
    const mapped = planned.get(named.name);
    return {
      name: named.name,
      module: moduleOf(named),
      origin,
      doc: source.doc,
      table: mapped?.role === 'template' ? undefined : mapped?.table.name,
      uniques: mapped?.table.uniques.map(({ name }) => name) ?? [],
      extends: source.extends,
      abstract: source.abstract,
      listed,
      isJoin: mapped?.role === 'join',
      decorators: source.decorators.map((each) => decoratorLines('', each).join('\n')),
      epilogue: source.epilogue ?? [],
      imports: source.imports,
      properties: source.properties
        .filter((each) => !each.abstract)
        .map((each) => {
          const { property, declaredBy } = plan.written.get(each) ?? {};
          const columns =
            property?.kind === 'column'
              ? [property.column]
              : property?.kind === 'reference'
                ? property.columns
                : [];
          return {
            name: each.name,
            text: propertyLines({ ...each, doc: undefined }).join('\n'),
            doc: each.doc,
            origin: property?.origin,
            kind: property?.kind,
            declaredBy: declaredBy?.id,
            columns: columns.map(({ name }) => name),
            imports: each.imports,
          };
        }),
    };
  });
  const enums = Array.from(plan.enums, ([each, named]): OrmEnum => {
    const names = enumMemberNames(each);
    const isNumeric = isNumericEnum(compilation.mapping.enumUses, each);
    return {
      name: named.name,
      module: moduleOf(named),
      origin: each.id,
      doc: each.description,
      members: each.values.map(({ id, label }, at) => ({
        origin: id,
        name: names[at] ?? label,
        value: isNumeric ? at : label,
      })),
    };
  });
  const companions = Array.from(plan.companions, (each) => ({
    module: moduleOf(each),
    content: each.content,
  }));
  return { classes, enums, companions, notes: [...plan.notes.values()] };
}
