import type { Reader } from '../reading/reader';
import type { FormatId } from './formats';

/**
 * Each reader and its parser is a chunk of its own. They are listed apart from the formats, so that a page that only
 * names formats does not bundle a second copy of what its worker has.
 */
export const READERS: Record<FormatId, () => Promise<Reader>> = {
  diagram: async () => (await import('./diagram/read-diagram')).readDiagram,
  jpa: async () => (await import('./jpa/read-jpa')).readJpa,
  typeorm: async () => (await import('./typeorm/read-typeorm')).readTypeorm,
  mikroorm: async () => (await import('./mikroorm/read-mikroorm')).readMikroorm,
  dbml: async () => (await import('./dbml/read-dbml')).readDbml,
  sql: async () => (await import('./sql/read-sql')).readSql,
};
