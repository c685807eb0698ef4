import { FORMATS, formatsByName } from '../readers/formats';
import { startsAsSql } from '../readers/sql/format';
import { ImportError } from '../reading/import-error';
import { placeAt, type TextFile } from '../reading/text-file';

/** A way to write a schema that has no reader, and that must not be taken for one that has. */
interface UnreadKind {
  title: string;
  /** A file is of the kind if it has all the signs of one list. They define a schema: a mere import is no sign. */
  signs: RegExp[][];
  /** A command that prints the schema as SQL. */
  toSql?: string;
}

const from = (name: string): RegExp => new RegExp(`(?:from|require\\()\\s*['"]${name}['"/]`);

const KINDS: UnreadKind[] = [
  {
    title: 'Prisma',
    signs: [[/^[ \t]*(?:model|datasource|generator) +\w+ *\{/m]],
    toSql: 'prisma migrate diff --from-empty --script',
  },
  {
    title: 'Sequelize',
    signs: [
      [/\b(?:DataTypes|Sequelize)\.[A-Z]{3}/, /\.(?:define|init|createTable|addColumn)\b/],
      [/^[ \t]*@Table\b/m, /\bextends Model\b/],
    ],
  },
  {
    title: 'Drizzle',
    signs: [[/= *(?:pg|mysql|sqlite)(?:Table|TableCreator|Schema|Enum)\(/]],
    toSql: 'drizzle-kit export',
  },
  {
    title: 'Kysely',
    signs: [
      [/\.createTable\(/, /\.addColumn\(/, /\.execute\(\)/],
      [/\b(?:Generated|ColumnType)</, from('kysely')],
    ],
  },
  { title: 'Knex', signs: [[/\bknex\.schema\s*\.(?:create|alter)Table/]] },
  { title: 'Mongoose', signs: [[/\bnew (?:mongoose\.)?Schema\b|^@Schema\(/m, /\bmongoose\b/]] },
  {
    title: 'Django',
    signs: [[/\bmodels\.(?:Model\b|\w{1,30}Field\(|ForeignKey\()/]],
    toSql: 'manage.py sqlmigrate',
  },
  {
    title: 'SQLAlchemy',
    signs: [
      [/^[ \t]*__tablename__\b|\bmapped_column\(|\bop\.create_table\(/m],
      [/\b(?:Column|Field)\(/, /^(?:from|import) (?:flask_)?sql(?:alchemy|model)\b/m],
      [/\bdb\.Column\(/],
    ],
  },
  {
    title: 'Rails',
    signs: [
      [/\bActiveRecord::(?:Schema|Migration|Base)\b|< ApplicationRecord\b|^[ \t]*create_table[ (][:"']/m],
    ],
  },
  {
    title: 'Entity Framework',
    signs: [
      [
        /\bDbSet<|\bmodelBuilder\s*\.Entity\b|\bmigrationBuilder\s*\.CreateTable\b|\bIEntityTypeConfiguration<|^[ \t]*\[(?:Key\]|Table\(")/m,
      ],
    ],
    toSql: 'dotnet ef dbcontext script',
  },
  { title: 'Laravel', signs: [[/\bSchema::(?:create|table)\(|\bIlluminate\\Database\\Eloquent\b/]] },
  { title: 'Doctrine', signs: [[/(?:@|#\[)ORM\\Entity\b/]] },
  { title: 'GORM', signs: [[/\bgorm\.Model\b|\bgorm:"/]] },
  { title: 'Ecto', signs: [[/^[ \t]*use Ecto\.(?:Schema|Migration)\b/m]] },
  {
    title: 'Liquibase',
    signs: [[/<databaseChangeLog\b|^databaseChangeLog:/m]],
    toSql: 'liquibase update-sql',
  },
  {
    title: 'Android Room',
    signs: [[/^import (?:androidx|android\.arch\.persistence)\.room\./m, /@Entity\b/]],
  },
  { title: 'Kotlin', signs: [[/@Entity\b/, /\bva[lr] \w+ ?: ?(?:Long|Int|String|UUID)\b/]] },
  { title: 'GraphQL', signs: [[/^type \w+ (?:(?:implements|@)[^\n{=]{1,200})?\{$/m]] },
];

/** What shows that a file is in a format that is read, whatever its strings and comments mention. */
const READ = [
  from('(?:@\\w+/)?typeorm'),
  /@Primary(?:Generated)?Column\(/,
  /^import (?:javax|jakarta)\.persistence\.[\w.*]+;/m,
  /^Table [^\n(){};]{1,200}\{/m,
];
const HEAD = 100_000;

/** Where these kinds keep a schema, under names that no format has. A walk through a folder opens those too. */
const USUAL_PLACE =
  /\.prisma$|(?:^|\/)(?:models?\.py|models?\/[^/]+\.(?:py|js)|schema\.(?:rb|js))$|(?:Context|ModelSnapshot)\.cs$/;

export function mayBeUnreadKind(path: string): boolean {
  return USUAL_PLACE.test(path);
}

/** The refusal of a file of such a kind, at the first sign of it. */
export function unreadKindError(file: TextFile): ImportError | undefined {
  const text = file.text.slice(0, HEAD);
  const isRead =
    FORMATS.diagram.recognises(file) ||
    FORMATS.mikroorm.recognises(file) ||
    READ.some((sign) => sign.test(text)) ||
    startsAsSql(text) ||
    (formatsByName(file.path).includes('sql') && FORMATS.sql.recognises(file));
  for (const { title, signs, toSql } of isRead ? [] : KINDS) {
    const [sign] = signs.find((all) => all.every((each) => each.test(text))) ?? [];
    if (!sign) continue;
    const advice = toSql ? `, or the SQL from "${toSql}"` : '';
    return new ImportError(
      'other-dialect',
      `This is ${title} code, which Entiform does not read. Import a pg_dump of its database${advice}.`,
      placeAt(file, text.search(sign)),
    );
  }
  return undefined;
}
