import type { Format } from '../../reading/format';
import { CLASS_FILES, ormOf, TYPESCRIPT } from '../typescript/format';

const TYPEORM_CLASS =
  /(?:^|[;)}])[ \t]*(?:export\s+)?@(?:\w+\.)?(?:Child|View)?Entity\s*[(<]|\bnew EntitySchema\b/m;

export const TYPEORM: Format = {
  title: 'TypeORM entities',
  ...CLASS_FILES,
  recognises: (file) =>
    TYPEORM_CLASS.test(file.text) && TYPESCRIPT.test(file.text) && ormOf(file) !== 'mikroorm',
};
