import { allElements, locate, type Diagram, type Id } from '@entiform/core';
import { replaceIds } from '@entiform/editing';
import { elementLabel } from '../../../parts/summaries';

/** `diagram`, in which each element that `model` lacks has the id of its namesake there, as files read apart need. */
export function withMatchedIds(diagram: Diagram, model: Diagram): Diagram {
  const matched = new Map<Id, Id>();
  const unmatched = (side: Diagram, other: Diagram): [name: string, id: Id][] =>
    allElements(side).flatMap((located): [string, Id][] => {
      const { list, element } = located;
      const schema = 'schema' in element ? element.schema : undefined;
      return locate(other, element.id)
        ? []
        : [[`${list} ${schema} ${elementLabel(side, located)}`, element.id]];
    });
  const namesakes = new Map(unmatched(model, diagram));
  for (const [name, id] of unmatched(diagram, model)) {
    const namesake = namesakes.get(name);
    if (namesake) matched.set(id, namesake);
    namesakes.delete(name);
  }
  if (matched.size === 0) return diagram;
  const replace = (id: Id): Id => matched.get(id) ?? id;
  const { settings, ...elements } = diagram;
  return { ...replaceIds(elements, '', replace), settings };
}
