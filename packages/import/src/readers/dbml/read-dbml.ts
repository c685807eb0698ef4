import { emptyDiagram, emptySchema } from '@entiform/core';
import { compact } from '../../code/compact';
import { Findings } from '../../code/findings';
import { withinLimits } from '../../code/scan';
import { lift } from '../../lift/lift';
import type { Reader } from '../../reading/reader';
import { stableId } from '../../reading/stable-id';
import { withCanvas } from './canvas';
import { parseDbml } from './parse-dbml';
import { readReferences } from './references';
import { expanded, qualified, readTable, type DbmlReading } from './tables';

const NOTHING = 'The DBML has no tables.';

export const readDbml: Reader = (files, { name, naming, onProgress }) => {
  const findings = new Findings();
  const usable = files.filter((file) => withinLimits(file, findings));
  onProgress({ file: usable[0]?.path ?? '', fraction: 0 });
  const source = usable.length > 0 ? parseDbml(usable, findings) : undefined;
  if (!source) return Promise.resolve(findings.finish(emptyDiagram(name), NOTHING));

  const { database, subject } = source;
  const schema = emptySchema();
  const reading: DbmlReading = { ...source, schema, findings };
  for (const { schemaName, name: typeName, values, token } of database.enums) {
    const type = qualified(schemaName, typeName);
    const origin = stableId('enum', type.schema, type.name);
    // PostgreSQL has no comment on a label, so the labels' notes become the type's.
    const comment =
      values.flatMap((value) => (value.note ? `${value.name}: ${value.note.value}` : [])).join('\n') ||
      undefined;
    schema.enums.push({
      origin,
      ...type,
      comment,
      values: values.map((value) => ({ origin: stableId(origin, value.name), label: value.name })),
    });
    findings.understood(subject(token.start.offset, `Enum ${typeName}`));
  }
  const tables = database.tables.map((table) => expanded(database, table));
  for (const table of tables) schema.tables.push(readTable(reading, table));
  readReferences(reading, tables);
  for (const { name: partial, token } of database.tablePartials) {
    findings.understood(
      subject(token.start.offset, `TablePartial ${partial}`),
      'It is written out in each table that uses it.',
    );
  }
  const others = { Records: database.records, Dep: database.deps, DiagramView: database.diagramViews };
  for (const [kind, items] of Object.entries(others)) {
    for (const { token } of items)
      findings.passedOver(subject(token.start.offset, kind), 'It is no part of a schema.');
  }

  const diagram = lift(compact(schema), { name: database.project?.name ?? name, naming });
  onProgress({ file: usable.at(-1)?.path ?? '', fraction: 1 });
  return Promise.resolve(findings.finish(compact(withCanvas(reading, tables, diagram)), NOTHING));
};
