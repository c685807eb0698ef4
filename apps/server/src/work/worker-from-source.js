import { register } from 'tsx/esm/api';

// A thread inherits no loader of TypeScript. The bundle starts `worker.js` in place of this.
register();
await import('./worker.ts');
