import * as z from 'zod';
import { diagramSchema } from '../diagram';

/** The JSON Schema of a diagram file. It cannot say that ids are unique, which `parseDiagramFile` also checks. */
export function diagramJsonSchema(): object {
  const file = diagramSchema.extend({ $schema: z.string().optional() }).meta({ title: 'Entiform diagram' });
  return z.toJSONSchema(file, { reused: 'ref' });
}
