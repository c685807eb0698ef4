import type { Format } from '../../reading/format';
import { TYPESCRIPT } from '../typescript/format';

const JPA_ANNOTATION = /(?:^|[;)}])[ \t]*@(?:[\w.]+\.)?(?:Entity|MappedSuperclass|Embeddable)\b/m;

export const JPA: Format = {
  title: 'JPA entities',
  extensions: ['.java'],
  recognises: ({ text }) => JPA_ANNOTATION.test(text) && !TYPESCRIPT.test(text),
};
