import { DBML } from './dbml/format';
import { DIAGRAM } from './diagram/format';
import { JPA } from './jpa/format';
import { MIKRO_ORM } from './mikroorm/format';
import { SQL } from './sql/format';
import { TYPEORM } from './typeorm/format';

/** Every format, in the order in which they are tried on text whose name says nothing. */
export const FORMATS = {
  diagram: DIAGRAM,
  jpa: JPA,
  typeorm: TYPEORM,
  mikroorm: MIKRO_ORM,
  dbml: DBML,
  sql: SQL,
};

export type FormatId = keyof typeof FORMATS;

export const FORMAT_IDS = Object.keys(FORMATS) as FormatId[];

/** The formats that a file's name points to. */
export function formatsByName(path: string): FormatId[] {
  const name = path.toLowerCase();
  return FORMAT_IDS.filter((id) => FORMATS[id].extensions.some((extension) => name.endsWith(extension)));
}
