import type { Printer, Way } from '../target';

export const migrationClass: Printer['migrationClass'] = ({
  slug,
  identifier,
  date,
  isOnline,
  hasSteps,
  body,
}) => {
  const method = (way: Way): string[] => [
    `  async ${way}(${hasSteps(way) ? 'queryRunner: QueryRunner' : ''}): Promise<void> {`,
    ...body(way, (sql) => `await queryRunner.query(${sql});`),
    '  }',
  ];
  const lines = [
    `import type { MigrationInterface${hasSteps('up') || hasSteps('down') ? ', QueryRunner' : ''} } from 'typeorm';`,
    '',
    `export class ${identifier}${date.getTime()} implements MigrationInterface {`,
    ...(isOnline
      ? ["  // Run and revert it with the transaction mode 'none'.", '  transaction = false;', '']
      : []),
    ...[...method('up'), '', ...method('down'), '}'],
  ];
  return { path: `${date.getTime()}-${slug}.ts`, lines };
};
