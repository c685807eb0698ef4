import type { Diagram } from '@entiform/core';
import { removeElements } from '@entiform/editing';
import { addClasses, matchClasses, updateClass } from './classes';
import { matchMembers, updateMembers } from './members';
import { startMerge } from './merge';
import { matchOtherElements, mergeOtherElements } from './other-elements';
import { settleOutsideTables } from './outside-tables';
import { mergedSettings, withBigints } from './settings';
import { mergeTableRules } from './table-rules';
import { withNaming } from './with-naming';

/** @param statesClasses The input says how tables are mapped too, and not only what they hold. */
export function mergeDiagrams(current: Diagram, imported: Diagram, statesClasses = false): Diagram {
  const settings = mergedSettings(current, imported);
  const incoming = withNaming(withBigints(imported, settings), settings.naming);
  const merge = startMerge({ ...current, settings }, incoming, statesClasses);

  // Everything is matched before anything is copied, as a copy may refer to any other element.
  matchOtherElements(merge);
  const pairs = matchClasses(merge);
  matchMembers(merge, pairs);
  settleOutsideTables(merge, pairs);

  mergeOtherElements(merge);
  for (const [entity, target] of pairs) updateClass(merge, target, entity);
  updateMembers(merge, pairs);
  addClasses(merge);
  const merged = removeElements(merge.result, [...merge.removed]);
  return pairs.size > 0 ? mergeTableRules(merge, structuredClone(merged)) : merged;
}
