import { proveOrm } from './suite';

proveOrm('mikroorm');
