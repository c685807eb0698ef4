export { compile, compileWithoutWarnings } from './compile';
export {
  colorSchema,
  placementSchema,
  type Area,
  type Color,
  type Display,
  type Group,
  type Note,
  type Placement,
} from './diagram/canvas';
export {
  indexSchema,
  referentialActionSchema,
  type Check,
  type Constraint,
  type Deferrable,
  type Exclusion,
  type ForeignKey,
  type ForeignKeyOptions,
  type Index,
  type IndexPart,
  type PrimaryKey,
  type ReferentialAction,
  type Unique,
} from './diagram/constraint';
export { findingKey, withSilencedIds } from './diagram/silenced';
export { isSerious, triage, type ProblemKind, type Triage, type Weight } from './lint/triage';
export { isFault, type Diagnostic, type Fix } from './diagram/diagnostic';
export {
  diagramSchema,
  emptyDiagram,
  FORMAT_VERSION,
  formatOf,
  savedQuerySchema,
  settingsSchema,
  type Diagram,
  type Namespace,
  type OrmTarget,
  type OrmVersions,
  type SavedQuery,
  type Settings,
} from './diagram/diagram';
export { applyEdits, type Edit } from './diagram/edit';
export {
  allElements,
  DIAGRAM_LISTS,
  ENTITY_LISTS,
  locate,
  type Element,
  type ListName,
  type Located,
} from './diagram/elements';
export type { Entity, EntityKind, InheritanceStrategy, SecondaryTable } from './diagram/entity';
export type { Enum, EnumValue } from './diagram/enum';
export type { BigintAs, Default, Field, Generation, JsonType, Validation } from './diagram/field';
export {
  builtinTypeSchema,
  type BuiltinType,
  type CustomType,
  type EnumFieldType,
  type FieldType,
} from './diagram/field-type';
export { DiagramFileError } from './diagram/file/diagram-file-error';
export { parseJson } from './diagram/file/json-text';
export { parseDiagramFile, repeatedId } from './diagram/file/parse';
export { DIAGRAM_FILE_SUFFIX, serializeDiagram } from './diagram/file/serialize';
export { DISCRIMINATOR_PATH, idSchema, newId, pathStartsWith, type ColumnPath, type Id } from './diagram/ids';
export {
  camelCase,
  databaseName,
  kebabCase,
  pascalCase,
  plural,
  singular,
  snakeCase,
} from './diagram/letter-case';
export {
  memberSchema,
  type ElementCollection,
  type Embedded,
  type Formula,
  type Member,
  type Override,
  type Transient,
} from './diagram/member';
export { perObject } from './diagram/per-object';
export type {
  PhysicalColumn,
  PhysicalConstraint,
  PhysicalIndex,
  PhysicalTable,
  PhysicalView,
} from './diagram/physical';
export type { RawStatement } from './diagram/raw-statement';
export type {
  Cardinality,
  Cascade,
  JoinColumn,
  JoinSide,
  JoinTable,
  JoinTableIndex,
  Relation,
  RelationEnd,
} from './diagram/relation';
export type { Sequence, SequenceOptions } from './diagram/sequence';
export type { FieldTestData } from './diagram/test-data';
export { rowsOf } from './mapping/constraints/single-table';
export {
  entityColumns,
  flatProperties,
  spansTables,
  withDescendants,
  type ClassMapping,
  type ColumnProperty,
  type Compilation,
  type EntityColumn,
  type ManyToManyProperty,
  type Mapping,
  type ReferenceProperty,
} from './mapping/mapping';
export { diff, type Change, type Difference } from './migrate/diff';
export { printDifference, printDifferenceMarkdown } from './migrate/print-difference';
export { migrate, migrateCompiled } from './migrate/migrate';
export {
  dataLosses,
  HAZARDS,
  MigrationError,
  reversedRenames,
  type Hazard,
  type MigrateOptions,
  wantedBackfills,
  type Backfill,
  type Migration,
  type MigrationStep,
  type Rename,
  type WantedBackfill,
} from './migrate/migration';
export {
  migrationPhases,
  printMigration,
  printMigrationClass,
  type MigrationClassOptions,
} from './migrate/print-migration';
export { reviewMigration, type Review } from './migrate/review';
export { rawObject } from './migrate/raw-object';
export {
  columnNames,
  columnReferences,
  renameColumns,
  replaceSpans,
} from './postgres/expression/column-references';
export {
  operandsOf,
  withoutParentheses,
  type ColumnReference,
  type Expression,
} from './postgres/expression/expression';
export { conjuncts, disjuncts, listItems, withoutCasts } from './postgres/expression/logic';
export { parseExpression } from './postgres/expression/parse-expression';
export { readStatement, takeName } from './postgres/expression/read-statement';
export { ExpressionSyntaxError, TokenCursor } from './postgres/expression/token-cursor';
export {
  DEFAULT_SCHEMA,
  emptySchema,
  emptyTable,
  MAX_COLUMNS,
  nameOf,
  sameName,
  sameNames,
  shownName,
  type Column,
  type ColumnGeneration,
  type ColumnType,
  type QualifiedName,
  type EnumType,
  type Schema,
  type SchemaSequence,
  type Statement,
  type Table,
  type TableExclusion,
  type TableForeignKey,
  type TableIndex,
  type TableIndexPart,
  type TableKey,
  type View,
} from './postgres/schema';
export { embedSql, isPunctuation } from './postgres/text/embed';
export { RESERVED_KEYWORDS } from './postgres/text/keywords';
export { byteLength, cutIdentifier, objectName } from './postgres/text/object-name';
export { quoteIdentifier, quoteLiteral, quoteQualified } from './postgres/text/quote';
export { nextToken, tokenize, type Token } from './postgres/text/tokens';
export { findType, SERIALS, TYPE_CATALOGUE, type TypeFamily } from './postgres/types/catalogue';
export { createdTypes } from './postgres/types/created-names';
export {
  EXTENSION_TYPES,
  extensionType,
  typeReference,
  type ExtensionType,
} from './postgres/types/extension-types';
export { translateType } from './postgres/types/foreign-names';
export { nearestType } from './postgres/types/nearest-type';
export { extensionOfType, isPostgresType } from './postgres/types/real-types';
export { baseType, isNumeric, typeFamily } from './postgres/types/type-family';
export { parseType, typeSql } from './postgres/types/type-text';
export { printDbml } from './print/dbml/print-dbml';
export { columnList } from './print/ddl/clauses';
export { columnDefaultSql, generatedSql, isBareLiteral } from './print/ddl/column-sql';
export { foreignKeySql } from './print/ddl/constraint-sql';
export { ddlStatements, printDdl, printStatements } from './print/ddl/ddl';
export { dependencyOrder } from './print/ddl/dependency-order';
export { createIndexSql, indexPartSql } from './print/ddl/index-sql';
export { rawStatementTitle } from './print/ddl/stale-mentions';
export { placeConstraints } from './print/ddl/table-constraints';
export { tableStatements } from './print/ddl/table-sql';
export { relationsRead } from './print/ddl/view-sql';
export { printMermaid } from './print/print-mermaid';
export { isIdentifier } from './print/typescript/identifiers';
export type { Import } from './print/typescript/source-file';
export { docComment, stringLiteral } from './print/typescript/text';
export { readType } from './print/typescript/read-type';
export type { OrmNote } from './targets/classes/notes';
export { exportOrm, ormNotes, type GeneratedFile } from './targets/export-orm';
export { byTarget, map, TARGET_IDS, TARGETS } from './targets/registry';
export {
  ormClasses,
  type OrmClass,
  type OrmClasses,
  type OrmEnum,
  type OrmProperty,
} from './targets/orm-classes';
