import { proveOrm } from './suite';

proveOrm({ orm: 'mikroorm', major: '6' });
