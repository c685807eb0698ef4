import type { Place } from './text-file';

export type ImportErrorCode =
  | 'empty'
  | 'unknown-format'
  | 'other-dialect'
  | 'binary'
  | 'encoding'
  | 'bad-archive'
  | 'too-large'
  | 'invalid';

/** The input is refused whole. The message names the place and the cause, and says what to do. */
export class ImportError extends Error {
  override readonly name = 'ImportError';
  readonly code: ImportErrorCode;
  readonly place: Partial<Place>;

  constructor(code: ImportErrorCode, cause: string, place: Partial<Place> = {}) {
    super(place.file === undefined ? cause : `${placeText(place)}: ${cause}`);
    this.code = code;
    this.place = place;
  }
}

/** @example placeText(entry) // schema.sql:12:5 */
export function placeText({ file, line, column }: Partial<Place>): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}
