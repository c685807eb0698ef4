import { subjects as cases } from './cases';
import type { Subject } from './harness/subject';

/** Whole diagrams, and those whose modules import each other in a cycle or bring modules of the export's own. */
const CHOSEN =
  /^(The \w+ example|(Mapped superclass|Single table|Arrays and JSON|Check|TypeScript type of JSON|bigint in TypeScript):)/;

/** Cases again, as a NestJS project has them. */
export function subjects(): Subject[] {
  return cases()
    .filter(({ name }) => CHOSEN.test(name))
    .map(({ name, diagram, ...rest }) => ({
      ...rest,
      name: `As CommonJS, ${name}`,
      diagram: { ...diagram, settings: { ...diagram.settings, modules: 'commonjs', entitySuffix: true } },
    }));
}
