import type { Diagnostic, SequenceOptions } from '../diagram';
import { typeSql, type Schema } from '../postgres';
import { about, fault, type Finding } from './surroundings';

const BITS: Partial<Record<string, bigint>> = { smallint: 15n, integer: 31n };

export function* lintSequences({ sequences, tables }: Schema): Generator<Diagnostic> {
  for (const { origin, name, schema, type = 'bigint', options = {}, ownedBy } of sequences) {
    const findings = optionFindings(options, type);
    if (ownedBy && ownedBy.table.schema !== schema)
      findings.push(fault('bad-sequence', `must be in the schema of ${ownedBy.table.name}, which owns it`));
    yield* about(origin, `Sequence ${name}`, findings);
  }
  for (const table of tables) {
    for (const { origin, name, type, generation } of table.columns) {
      if (generation?.kind === 'identity' && generation.options)
        yield* about(
          origin,
          `The identity of ${table.name}.${name}`,
          optionFindings(generation.options, typeSql(type)),
        );
    }
  }
}

function optionFindings(options: SequenceOptions, type: string): Finding[] {
  const limit = 2n ** (BITS[type] ?? 63n);
  const step = BigInt(options.increment ?? 1);
  const min = BigInt(options.min ?? (step > 0 ? 1 : -limit));
  const max = BigInt(options.max ?? (step > 0 ? limit - 1n : -1));
  const start = BigInt(options.start ?? min);
  const why = [
    step === 0n && 'has an increment of 0',
    (min < -limit || max >= limit) && `has bounds that ${type} cannot hold`,
    min >= max && `has a minimum of ${min}, which is not below its maximum of ${max}`,
    (start < min || start > max) && `starts at ${start}, outside ${min} to ${max}`,
    BigInt(options.cache ?? 1) < 1 && 'must cache at least 1',
  ].find((each) => each !== false);
  return why ? [fault('bad-sequence', why)] : [];
}
