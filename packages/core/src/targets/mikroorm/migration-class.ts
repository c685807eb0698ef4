import type { Printer, Way } from '../target';

export const migrationClass: Printer['migrationClass'] = ({
  identifier,
  date,
  isOnline,
  body,
  ormVersions,
}) => {
  const className = `Migration${date.toISOString().replace(/\D/g, '').slice(0, 14)}_${identifier}`;
  const method = (way: Way): string[] => [
    // The early releases of 6 take nothing but a promise.
    ormVersions?.mikroorm === '6'
      ? `  override async ${way}(): Promise<void> {`
      : `  override ${way}(): void {`,
    ...body(way, (sql) => `this.addSql(${sql});`),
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
    ...[...method('up'), '', ...method('down'), '}'],
  ];
  return { path: `${className}.ts`, lines };
};
