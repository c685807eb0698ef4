import { DiagramFileError, parseDiagramFile, type Diagram } from '@entiform/core';
import { ImportError } from '../../reading/import-error';
import type { Reader } from '../../reading/reader';
import type { TextFile } from '../../reading/text-file';

export const readDiagram: Reader = async ([file, second]) => {
  if (!file) throw new ImportError('empty', 'There is nothing to import.');
  if (second) {
    const cause = `This is a second diagram, after ${file.path}. Import one at a time.`;
    throw new ImportError('invalid', cause, { file: second.path });
  }
  const diagram = parse(file);
  const entry = { file: file.path, line: 1, column: 1, subject: `Diagram ${diagram.name}` };
  return Promise.resolve({ diagram, report: [{ ...entry, outcome: 'understood' }] });
};

function parse({ path, text }: TextFile): Diagram {
  try {
    return parseDiagramFile(text);
  } catch (error) {
    if (!(error instanceof DiagramFileError)) throw error;
    throw new ImportError('invalid', error.message, { file: path, line: error.line, column: error.column });
  }
}
