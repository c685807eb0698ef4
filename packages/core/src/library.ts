// What `import ... from 'entiform'` gives. The rest of core may change from one version to the next.

export { compile } from './compile';
export { printDbml } from './dbml/print-dbml';
export { DiagramFileError, parseDiagramFile, serializeDiagram } from './file';
export type { Compilation } from './mapping/mapping';
export { printMermaid } from './mermaid/print-mermaid';
export {
  dataLosses,
  migrate,
  MigrationError,
  migrationPhases,
  printMigration,
  printMigrationClass,
  type Hazard,
  type MigrateOptions,
  type Migration,
  type MigrationClassOptions,
  type MigrationStep,
  type Rename,
} from './migrate';
export {
  emptyDiagram,
  type Diagnostic,
  type Diagram,
  type Entity,
  type Enum,
  type Field,
  type Member,
  type OrmTarget,
  type Relation,
} from './model';
export { exportOrm, type GeneratedFile } from './orm/export-orm';
export type { Column, Schema, Statement, Table } from './schema/schema';
export { ddlStatements, printDdl } from './sql/ddl';
