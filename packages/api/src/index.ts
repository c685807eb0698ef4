export * from './client';
export * from './diagrams';
export * from './fingerprint';
export * from './limits';
export * from './routes';
export * from './sandbox';
export * from './socket';
export * from './versions';
export type { Route } from './route';
