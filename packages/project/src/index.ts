export { carryOut, planFile, planFolder, type FileChange } from './disk/export-plan';
export { existingText, withLineFeeds, writeWhole } from './disk/files';
export { InputError } from './disk/input-error';
export { displayName, readDiagram, readInputs } from './disk/inputs';
export { withProjectSettings } from './manifest/project-settings';
export { readManifest, type Manifest } from './manifest/read-manifest';
export { readSources } from './disk/sources';
