export { FORMAT_IDS, FORMATS, type FormatId } from './formats';
export { ImportError, placeText, type ImportErrorCode } from './import-error';
export { importFiles } from './import-files';
export { isIgnoredFolder, isImportable } from './input/unpack';
export { IMPORT_LIMITS } from './limits';
export { pullSchema } from './pull/pull-schema';
export { mergeImported } from './merge/merge-imported';
export type * from './result';
