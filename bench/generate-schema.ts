const NOUNS =
  'account asset booking contract customer device event invoice order payment product project shipment ticket vendor'.split(
    ' ',
  );
const COLUMNS = [
  'name varchar(255)',
  'code varchar(32)',
  'description text',
  'amount numeric(12,2)',
  'quantity integer',
  'is_active boolean',
  'created_at timestamptz',
  'updated_at timestamptz',
  'due_on date',
  'external_ref uuid',
  'payload jsonb',
];
/** As in real schemas, most keys stay within a module, and some go anywhere. */
const MODULE_SIZE = 20;
const FAR_KEYS = 0.25;

/** A script of tables with 12 columns, an index and on average 1.5 foreign keys each. A seed always gives the same one. */
export function generateSchema(tables: number, seed = 1): string {
  let state = seed;
  const random = (): number => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
  const below = (limit: number): number => Math.floor(random() * limit);
  const names = Array.from(
    { length: tables },
    (_, at) => `${NOUNS[below(NOUNS.length)]}_${String(at).padStart(4, '0')}`,
  );
  return names
    .map((name, at) => {
      const keys = Array.from({ length: at === 0 ? 0 : below(4) }, (_, key) => {
        const target = names[at - 1 - below(random() < FAR_KEYS ? at : Math.min(at, MODULE_SIZE))] ?? name;
        return `${target.split('_', 1).join()}_id${key + 1} bigint NOT NULL REFERENCES ${target}`;
      });
      const plain = COLUMNS.slice(0, COLUMNS.length - keys.length).map((column) =>
        random() < 0.4 ? `${column} NOT NULL` : column,
      );
      const columns = ['id bigint PRIMARY KEY', ...keys, ...plain];
      return `CREATE TABLE ${name} (\n  ${columns.join(',\n  ')}\n);\nCREATE INDEX ON ${name} (name);\n`;
    })
    .join('');
}
