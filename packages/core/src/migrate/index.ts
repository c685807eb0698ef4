export { migrate, migrateCompiled } from './migrate';
export {
  dataLosses,
  HAZARDS,
  MigrationError,
  reversedRenames,
  type Hazard,
  type MigrateOptions,
  type Migration,
  type MigrationStep,
  type Rename,
} from './migration';
export * from './print-migration';
export { rawObject } from './raw-object';
