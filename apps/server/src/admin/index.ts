export { readConfig, type Config } from '../config';
export { writeBackup } from './backup';
export { isBackup } from './backup-file';
export { exportDiagram, listDiagrams, recoverLink } from './diagrams';
export { restoreBackup } from './restore';
