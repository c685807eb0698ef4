export { StartupError } from '@entiform/postgres';
export { readConfig } from './config';
export { startServer, type RunningServer } from './server';
export { isLoopback } from './http/guards';
export { newToken } from './store/tokens';
