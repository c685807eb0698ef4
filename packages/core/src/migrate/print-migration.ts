import type { OrmTarget } from '../model/diagram';
import { kebabCase, pascalCase } from '../naming/letter-case';
import { classIdentifier } from '../typescript/identifiers';
import { templateText } from '../typescript/text';
import { HAZARDS, type Migration, type MigrationStep } from './migration';

/** Users' names must not end a line comment. */
const oneLine = (text: string): string => text.replace(/[\n\r\u2028\u2029]+/g, ' ');

function warnings({ hazards }: Pick<MigrationStep, 'hazards'>, mark: string): string[] {
  return hazards.map(({ kind, message }) => `${mark} ${HAZARDS[kind]}: ${oneLine(message)}`);
}

function byHand({ manual }: Migration, mark: string): string[] {
  return manual.map(({ message }) => `${mark} By hand: ${oneLine(message)}`);
}

/** The steps that run in one transaction, and those that follow it one by one. */
export function migrationPhases({ steps }: Migration): Record<'together' | 'apart', MigrationStep[]> {
  return {
    together: steps.filter(({ standalone }) => !standalone),
    apart: steps.filter(({ standalone }) => standalone),
  };
}

/** A script for psql, with its transaction, and each hazard as a comment. Empty if nothing changes. */
export function printMigration(migration: Migration): string {
  const { together, apart } = migrationPhases(migration);
  const print = (each: MigrationStep): string => [...warnings(each, '--'), `${each.sql};`].join('\n');
  const blocks = [
    byHand(migration, '--').join('\n'),
    ...(together.length > 0 ? ['BEGIN;', ...together.map(print), 'COMMIT;'] : []),
    ...(apart.length > 0
      ? ['-- The rest runs outside a transaction, so that writes go on.', ...apart.map(print)]
      : []),
  ].filter(Boolean);
  return blocks.map((block) => `${block}\n`).join('\n');
}

export interface MigrationClassOptions {
  orm: OrmTarget;
  /** What the migration does, in a few words. */
  name: string;
  /** Both ORMs order their migrations by it. */
  date: Date;
}

/**
 * A migration class for the ORM's own runner, and the file name that it expects.
 *
 * @example printMigrationClass(up, down, { orm: 'typeorm', name: 'add tags', date }).path // 1767225600000-add-tags.ts
 */
export function printMigrationClass(
  up: Migration,
  down: Migration,
  { orm, name, date }: MigrationClassOptions,
): { path: string; content: string } {
  const isOnline = [up, down].some(({ steps }) => steps.some(({ standalone }) => standalone));
  const body = (migration: Migration, call: (sql: string) => string): string[] => {
    const { together, apart } = migrationPhases(migration);
    // Without the ORM's transaction, one query of many statements is still all or nothing.
    const joined = {
      sql: together.map(({ sql }) => sql).join(';\n'),
      hazards: together.flatMap(({ hazards }) => hazards),
    };
    const queries = [...(isOnline && together.length > 0 ? [joined] : together), ...apart];
    const literal = (sql: string): string => `\`${sql.split('\n').map(templateText).join('\n')}\``;
    return [
      ...byHand(migration, '//'),
      ...queries.flatMap((each) => [...warnings(each, '//'), call(literal(each.sql))]),
    ].map((line) => `    ${line}`);
  };
  const slug = kebabCase(name).slice(0, 60) || 'migration';
  if (orm === 'typeorm') {
    const method = (way: string, migration: Migration): string[] => [
      `  async ${way}(${migration.steps.length > 0 ? 'queryRunner: QueryRunner' : ''}): Promise<void> {`,
      ...body(migration, (sql) => `await queryRunner.query(${sql});`),
      '  }',
    ];
    const lines = [
      `import type { MigrationInterface${up.steps.length + down.steps.length > 0 ? ', QueryRunner' : ''} } from 'typeorm';`,
      '',
      `export class ${classIdentifier(pascalCase(slug))}${date.getTime()} implements MigrationInterface {`,
      ...(isOnline
        ? ["  // Run and revert it with the transaction mode 'none'.", '  transaction = false;', '']
        : []),
      ...[...method('up', up), '', ...method('down', down), '}'],
    ];
    return { path: `${date.getTime()}-${slug}.ts`, content: `${lines.join('\n')}\n` };
  }
  const className = `Migration${date.toISOString().replace(/\D/g, '').slice(0, 14)}_${classIdentifier(pascalCase(slug))}`;
  const method = (way: string, migration: Migration): string[] => [
    `  override ${way}(): void {`,
    ...body(migration, (sql) => `this.addSql(${sql});`),
    '  }',
  ];
  const lines = [
    "import { Migration } from '@mikro-orm/migrations';",
    '',
    `export class ${className} extends Migration {`,
    ...(isOnline
      ? [
          '  // Run it with the option allOrNothing turned off.',
          '  override isTransactional(): boolean {',
          '    return false;',
          '  }',
          '',
        ]
      : []),
    ...[...method('up', up), '', ...method('down', down), '}'],
  ];
  return { path: `${className}.ts`, content: `${lines.join('\n')}\n` };
}
