import { FORMAT_IDS, FORMATS, formatsByName, type FormatId } from '../readers/formats';
import type { Format } from '../reading/format';
import { ImportError } from '../reading/import-error';
import type { TextFile } from '../reading/text-file';

/** The format that a file is surely in, of those that its name allows. */
export function recognisedFormat(file: TextFile): FormatId | undefined {
  const named = formatsByName(file.path);
  return (named.length > 0 ? named : FORMAT_IDS).find((id) => FORMATS[id].recognises(file));
}

/** The format that most of the files are surely in; failing that, the one that their names point to. */
export function detectFormat(files: readonly TextFile[]): FormatId {
  const present = FORMAT_IDS.map((id): Format => FORMATS[id]).filter(
    (each) => each.companion && files.some(each.recognises),
  );
  const recognised = files.flatMap((file) => {
    if (present.some(({ companion }) => companion?.test(file.path))) return [];
    return recognisedFormat(file) ?? [];
  });
  // One file under the wrong name is still read as what it is.
  const [only] = files.length === 1 ? files : [];
  const misnamed = only ? FORMAT_IDS.filter((id) => FORMATS[id].recognises(only)) : [];
  const format =
    commonest(recognised) ?? misnamed[0] ?? commonest(files.flatMap(({ path }) => formatsByName(path)));
  if (format) return format;
  const titles = FORMAT_IDS.map((id) => FORMATS[id].title).join(', ');
  throw new ImportError('unknown-format', `This is in none of the formats that can be imported: ${titles}.`, {
    file: only?.path,
  });
}

/** The files for a format's reader: those named for it, or else those that look like it, or else all. */
export function filesOfFormat<File extends TextFile>(
  files: readonly File[],
  format: FormatId,
): readonly File[] {
  const mine = files.filter((file) => {
    const named = formatsByName(file.path);
    return named.length > 0 ? named.includes(format) : FORMATS[format].recognises(file);
  });
  const { companion }: Format = FORMATS[format];
  return mine.length > 0 ? [...mine, ...files.filter(({ path }) => companion?.test(path))] : files;
}

function commonest(formats: readonly FormatId[]): FormatId | undefined {
  const count = (id: FormatId): number => formats.filter((format) => format === id).length;
  return FORMAT_IDS.filter((id) => count(id) > 0).sort((a, b) => count(b) - count(a))[0];
}
