import { writeFileSync } from 'node:fs';
import { diagramJsonSchema } from '../packages/core/src/diagram';
import { configJsonSchema } from '../packages/project/src/config/config';
import { inRoot } from './build/root';

writeFileSync(inRoot('docs', 'diagram.schema.json'), `${JSON.stringify(diagramJsonSchema(), null, 2)}\n`);
writeFileSync(inRoot('docs', 'config.schema.json'), `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
