export { StartupError } from '@entiform/postgres';
export { readConfig } from './config';
export { startServer, type RunningServer } from './server';
