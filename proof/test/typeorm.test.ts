import { proveOrm } from './suite';

proveOrm('typeorm');
