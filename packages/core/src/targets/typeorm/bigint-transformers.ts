import type { BigintAs } from '../../diagram';
import { code, type Code } from '../../print/typescript/values';
import { useCompanion, type Companion } from '../classes/companions';
import type { Site } from '../classes/plan';

const transformer = (name: string, file: string, type: string, convert: string): Companion => ({
  name,
  file,
  content: `import type { ValueTransformer } from 'typeorm';

/** Loads a PostgreSQL bigint as a ${type}, where the driver gives text. */
export const ${name}: ValueTransformer = {
  to: (value: unknown) => value,
  from: (value?: string | null) => (value === null || value === undefined ? value : ${convert}(value)),
};
`,
});

// Their files have a dot in the name, which no class's has but for its `.entity`.
const TRANSFORMERS: Partial<Record<BigintAs, Companion>> = {
  number: transformer('asNumber', 'as-number.transformer', 'number', 'Number'),
  bigint: transformer('asBigint', 'as-bigint.transformer', 'bigint', 'BigInt'),
};

export function bigintTransformer({ plan, imports }: Site, form: BigintAs | undefined): Code | undefined {
  const companion = form && TRANSFORMERS[form];
  return companion && code(useCompanion(plan, companion, imports, 'value'));
}
