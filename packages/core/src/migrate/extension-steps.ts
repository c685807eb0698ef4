import type { RawStatement } from '../diagram';
import { DEFAULT_SCHEMA, quoteIdentifier, quoteLiteral, tokenize, type Schema } from '../postgres';
import { mayFail, step, type MigrationStep } from './migration';
import { rawObject } from './raw-object';

/** The raw statement that creates an extension. */
export function extensionStatement({ rawStatements }: Schema, name: string): RawStatement | undefined {
  return rawStatements.find(({ sql }) => {
    const object = sql.includes(name) ? rawObject(sql) : undefined;
    return object?.kind === 'EXTENSION' && object.name === name;
  });
}

function optionOf(statement: RawStatement | undefined, word: string): string | undefined {
  const tokens = tokenize(statement?.sql ?? '');
  const at = tokens.findLastIndex(({ kind, value }) => kind === 'word' && value === word);
  return at < 0 ? undefined : tokens[at + 1]?.value;
}

/** An extension that is there already is moved or updated, as dropping it would take columns along. Undefined for a new one. */
export function alterExtension(before: Schema, now: RawStatement): MigrationStep[] | undefined {
  const name = rawObject(now.sql)?.name ?? '';
  const old = extensionStatement(before, name);
  if (!old && !before.extensions.some((each) => each.name === name)) return undefined;
  const alter = `ALTER EXTENSION ${quoteIdentifier(name)}`;
  const [oldSchema = DEFAULT_SCHEMA, schema = DEFAULT_SCHEMA] = [old, now].map((each) =>
    optionOf(each, 'schema'),
  );
  const [oldVersion, version] = [old, now].map((each) => optionOf(each, 'version'));
  return [
    oldSchema !== schema && step(now.id, `${alter} SET SCHEMA ${quoteIdentifier(schema)}`),
    oldVersion !== version &&
      step(
        now.id,
        `${alter} UPDATE${version === undefined ? '' : ` TO ${quoteLiteral(version)}`}`,
        version !== undefined &&
          mayFail(`Fails if ${name} has no way from its installed version to ${version}.`),
      ),
  ].filter((each) => each !== false);
}
