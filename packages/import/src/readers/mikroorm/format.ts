import type { Format } from '../../reading/format';
import { CLASS_FILES, ormOf, TYPESCRIPT } from '../typescript/format';

export const MIKRO_ORM: Format = {
  title: 'MikroORM entities',
  ...CLASS_FILES,
  recognises: (file) => ormOf(file) === 'mikroorm' && TYPESCRIPT.test(file.text),
};
