import { writeFileSync } from 'node:fs';
import { diagramJsonSchema } from '../packages/core/src/diagram';
import { inRoot } from './build/root';

writeFileSync(inRoot('docs', 'diagram.schema.json'), `${JSON.stringify(diagramJsonSchema(), null, 2)}\n`);
