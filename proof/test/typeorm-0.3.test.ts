import { proveOrm } from './suite';

proveOrm({ orm: 'typeorm', major: '0.3' });
