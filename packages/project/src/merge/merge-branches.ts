import { serializeDiagram } from '@entiform/core';
import { diffLines } from 'diff';
import { describeDifference, type Description } from './describe';
import { withAdditionsMatched } from './match-ids';
import { mergeThreeWay, type Versions } from './three-way';

/**
 * The diagram file that two branches merge into. Where they conflict it has git's markers, placed so that keeping
 * either side of all of them gives a valid file with everything else merged.
 */
export function mergeBranches({ base, ours, theirs }: Versions): { text: string; conflicts: Description[] } {
  const versions = { base, ours, theirs: withAdditionsMatched(base, ours, theirs) };
  const conflicts: Description[] = [];
  const mostlyOurs = mergeThreeWay(versions, (difference) => {
    if (difference.contested) conflicts.push(describeDifference(difference, versions));
    return difference.contested ? 'ours' : 'theirs';
  });
  const text = serializeDiagram(mostlyOurs);
  if (conflicts.length === 0) return { text, conflicts };
  return { text: withMarkers(text, serializeDiagram(mergeThreeWay(versions, () => 'theirs'))), conflicts };
}

function withMarkers(ours: string, theirs: string): string {
  let [text, our, their] = ['', '', ''];
  for (const { added, removed, value } of [
    ...diffLines(ours, theirs),
    { added: false, removed: false, value: '' },
  ]) {
    if (removed) our += value;
    else if (added) their += value;
    else {
      if (our || their) text += `<<<<<<< ours\n${our}=======\n${their}>>>>>>> theirs\n`;
      [text, our, their] = [text + value, '', ''];
    }
  }
  return text;
}
