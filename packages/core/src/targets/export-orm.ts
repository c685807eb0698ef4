import type { Diagram, Id, OrmTarget } from '../diagram';
import type { Compilation } from '../mapping/mapping';
import { printDdl } from '../print/ddl/ddl';
import { Imports, printClass, printModule } from '../print/typescript/source-file';
import { code, valueLines } from '../print/typescript/values';
import { printAdoption, respelledSchema } from './classes/adopt';
import { classFiles } from './classes/class-sources';
import { printEnum } from './classes/enum-source';
import { printNotes, type OrmNote } from './classes/notes';
import { importPath, type Dialect, type Named, type Plan } from './classes/plan';
import { planClasses } from './classes/plan-classes';
import type { ClassFile } from './classes/shared-properties';
import { isNumericEnum } from './classes/value-types';
import { PRINTERS } from './printers';
import { map } from './registry';

export interface GeneratedFile {
  /** A plain file name, with no folder. */
  path: string;
  content: string;
  /** The entity or enum that it is written from. */
  origin?: Id;
}

interface Translation {
  plan: Plan;
  classes: ClassFile[];
  imports: Imports;
  closing: ReturnType<Dialect['finish']>;
}

function translate(diagram: Diagram, compilation: Compilation): Translation {
  const plan = planClasses(diagram, compilation, PRINTERS[diagram.settings.target]);
  const classes = classFiles(plan);
  const imports = new Imports();
  return { plan, classes, imports, closing: plan.dialect.finish(plan, imports) };
}

/** What the diagram's target ORM cannot express, and what it proposes until `adopt.sql` has run. */
export function ormNotes(diagram: Diagram, compilation: Compilation = map(diagram)): OrmNote[] {
  return [...translate(diagram, compilation).plan.notes.values()];
}

/**
 * The entity files for one ORM, with `index.ts`, `schema.sql`, and `adopt.sql`, `support.sql` and `NOTES.md` where needed.
 * The same diagram always gives the same bytes.
 *
 * @example exportOrm(shop, 'typeorm').map(({ path }) => path) // ['customer.ts', 'order.ts', ..., 'schema.sql']
 */
export function exportOrm(source: Diagram, target: OrmTarget): GeneratedFile[] {
  const diagram = { ...source, settings: { ...source.settings, target } };
  const compilation = map(diagram);
  const translation = translate(diagram, compilation);
  const { plan, classes, closing } = translation;
  const notes = [...plan.notes.values()];
  return [
    ...classes.map(({ file, origin, source: each }) => ({
      path: `${file}.ts`,
      origin,
      content: printClass(each),
    })),
    ...Array.from(plan.enums, ([each, { name, file }]) => ({
      path: `${file}.ts`,
      origin: each.id,
      content: printEnum(each, name, isNumericEnum(compilation.mapping.enumUses, each)),
    })),
    ...Array.from(plan.companions, ({ file, content }) => ({ path: `${file}.ts`, content })),
    ...(closing.modules ?? []),
    { path: 'index.ts', content: printIndex(translation) },
    { path: 'schema.sql', content: printDdl(respelledSchema(plan)) },
    ...(plan.respelled.size > 0 ? [{ path: 'adopt.sql', content: printAdoption(plan) }] : []),
    ...(closing.support.length > 0
      ? [{ path: 'support.sql', content: `${closing.support.join('\n\n')}\n` }]
      : []),
    ...(notes.length > 0 ? [{ path: 'NOTES.md', content: printNotes(plan.dialect.title, notes) }] : []),
  ];
}

function printIndex({ plan, classes, imports, closing }: Translation): string {
  const byFile = (a: Named, b: Named): number => (importPath(plan, a) < importPath(plan, b) ? -1 : 1);
  const listed = classes.filter((each) => each.listed).sort(byFile);
  const entities = listed.map((each) => code(imports.value(each.name, importPath(plan, each))));
  const exported = [...classes, ...plan.enums.values()].sort(byFile);
  return printModule(imports.list, undefined, [
    exported.map((each) => `export * from '${importPath(plan, each)}';`),
    valueLines('', 'export const entities = ', entities, ';'),
    [
      `/** Spread these into ${plan.dialect.title}'s configuration, beside \`entities\` and the connection. */`,
      ...valueLines('', 'export const options = ', closing.options, ` satisfies ${closing.optionsType};`),
    ],
  ]);
}
