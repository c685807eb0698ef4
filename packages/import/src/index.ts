export { FORMAT_IDS, FORMATS, type FormatId } from './readers/formats';
export { ImportError, placeText, type ImportErrorCode } from './reading/import-error';
export { importFiles } from './import-files';
export { isIgnoredFolder, isImportable } from './input/unpack';
export { IMPORT_LIMITS } from './reading/limits';
export { pullSchema } from './pull/pull-schema';
export { mergeImported } from './merge-imported';
export type { Progress, ReportEntry } from './reading/reader';
export type { ImportOptions, ImportResult, InputFile } from './result';
