import type { Companion } from '../classes/companions';

export const TEXT_FORM: Companion = {
  name: 'TextFormType',
  file: 'text-form-type',
  content: `import { Type } from '@mikro-orm/core';

/** Reads a column as PostgreSQL prints it, so that it saves back unchanged. */
export class TextFormType extends Type<string, string> {
  override convertToJSValueSQL(key: string): string {
    return \`\${key}::text\`;
  }
}
`,
};

/** @param forgotten The part of a check by which MikroORM would take it for an enum. */
const leaveAlone = (entitiesOf: string, forgotten: string): Companion => ({
  name: 'leaveAlone',
  file: 'leave-alone',
  content: `import type { MetadataStorage, Platform } from '@mikro-orm/core';
import type { PostgreSqlSchemaHelper } from '@mikro-orm/postgresql';

/** Objects are named as \`schema.object\` or \`schema.table.part\`. */
interface LeftAlone {
  /** In a database that is shared with others, the only schemas whose tables it is shown. */
  ownSchemas?: string[];
  /** Tables, enum types and foreign keys that no entity describes, which it would drop. */
  unseen?: string[];
  /** Checks, keys and generated columns that it reads back in other words, and would make again. */
  byName?: string[];
}

/** Adjusts what MikroORM reads from the database for a schema diff. Queries are not affected. */
export function leaveAlone({ ownSchemas, unseen = [], byName = [] }: LeftAlone) {
  const has = (list: string[], ...path: (string | undefined)[]) => list.includes(path.join('.'));
  return (storage: MetadataStorage, platform: Platform): void => {
    const helper = platform.getSchemaHelper() as PostgreSqlSchemaHelper;
    const entitiesOf = (table: string) =>
      ${entitiesOf};

    const readEnums = helper.getNativeEnumDefinitions.bind(helper);
    helper.getNativeEnumDefinitions = async (...args) => {
      const found = Object.entries(await readEnums(...args));
      return Object.fromEntries(found.filter(([, type]) => !has(unseen, type.schema, type.name)));
    };

    const readChecks = helper.getAllChecks.bind(helper);
    helper.getAllChecks = async (...args) => {
      const found = await readChecks(...args);
      for (const [table, checks] of Object.entries(found)) {
        const declared = entitiesOf(table).flatMap((meta) => meta.checks);
        for (const check of checks.filter(({ name }) => has(byName, table, name))) {
          const expression = declared.find(({ name }) => name === check.name)?.expression;
          if (expression) Object.assign(check, { expression, ${forgotten}: undefined });
        }
      }
      return found;
    };

    const readTables = helper.loadInformationSchema.bind(helper);
    helper.loadInformationSchema = async (schema, connection, tables, ...rest) => {
      const seen = tables
        .filter((table) => !ownSchemas || has(ownSchemas, table.schema_name))
        .filter((table) => !has(unseen, table.schema_name, table.table_name));
      await readTables(schema, connection, seen, ...rest);
      for (const table of schema.getTables()) {
        const path = \`\${table.schema}.\${table.name}\`;
        const keys = table.getForeignKeys();
        for (const name of Object.keys(keys)) if (has(unseen, path, name)) delete keys[name];
        // A key is read once for each constraint of its name, and a repeat shows once it differs.
        const misread = () => table.getIndexes().find((each) => each.primary && each.expression);
        for (let key = misread(); key && has(byName, path, key.keyName); key = misread())
          delete key.expression;
        for (const property of entitiesOf(path).flatMap((meta) => meta.props)) {
          const { foreignKeyName = '', referencedColumnNames, updateRule, generated } = property;
          if (keys[foreignKeyName] && has(byName, path, foreignKeyName))
            Object.assign(keys[foreignKeyName], { referencedColumnNames, updateRule });
          const column = generated && table.getColumn(property.fieldNames[0] ?? '');
          if (column && has(byName, path, column.name)) Object.assign(column, { generated });
        }
      }
    };
  };
}
`,
});

const IS_OF_TABLE = "(meta) => `${meta.schema ?? 'public'}.${meta.tableName}` === table";

export const LEAVE_ALONE = leaveAlone(`[...storage].filter(${IS_OF_TABLE})`, 'columnName');
export const LEAVE_ALONE_6 = leaveAlone(
  `Object.values(storage.getAll()).filter(\n        ${IS_OF_TABLE},\n      )`,
  'definition',
);
