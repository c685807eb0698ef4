import type { SequenceOptions } from '../../diagram';
import { quoteQualified, type SchemaSequence } from '../../postgres';
import { clauses } from './clauses';

export function sequenceOptionsSql(options: SequenceOptions = {}): string {
  return clauses(
    options.start && `START WITH ${options.start}`,
    options.increment && `INCREMENT BY ${options.increment}`,
    options.min && `MINVALUE ${options.min}`,
    options.max && `MAXVALUE ${options.max}`,
    options.cache && `CACHE ${options.cache}`,
    options.cycle && 'CYCLE',
  );
}

/** @example createSequenceSql(sequence) // CREATE SEQUENCE invoice_no START WITH 1000 */
export function createSequenceSql(sequence: SchemaSequence): string {
  return clauses(
    `CREATE SEQUENCE ${quoteQualified(sequence)}`,
    sequence.type && sequence.type !== 'bigint' && `AS ${sequence.type}`,
    sequenceOptionsSql(sequence.options),
  );
}
