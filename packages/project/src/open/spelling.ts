import { allElements, locate, type Diagram, type Id } from '@entiform/core';
import { removeElements } from '@entiform/editing';
import { advanced, differencesOf, type Difference, type Versions } from '../merge/three-way';

// A design and the classes that were written from it do not read back alike: a validation rule comes back as a check,
// a generated id as an identity. So a pull, which brings an edit in both, would look like two edits. To tell spelling
// from substance, the design is written to the classes in memory, and read again. `ours` is the design throughout.

export interface Written {
  /** The design in the reader's spelling. */
  diagram: Diagram;
  /** Nothing was left to the user, and so as the code has it. */
  isWhole: boolean;
}

export interface Discounted {
  /** With the changes in the code that the design has already. */
  base: Diagram;
  /** The elements on which the design differs from `base` in spelling alone. */
  unedited: ReadonlySet<Id>;
}

/** `write` takes as long as an update, and is called only if the code changed something near an edit of the design's. */
export async function discountSpelling(
  versions: Versions,
  write: () => Promise<Written>,
): Promise<Discounted> {
  const { base, ours: design, theirs: now } = versions;
  const designed = changes(base, design);
  const [edited, nearEdits] = [
    new Set(idsOf(designed)),
    new Set(designed.map(({ id, parent }) => parent ?? id)),
  ];
  const differences = differencesOf(versions);
  const doubtful = differences.filter(
    ({ id, parent = '', contested }) =>
      contested ||
      (locate(design, id)
        ? edited.has(id) || !locate(base, id)
        : isRule(now, id) && (nearEdits.has(parent) || !locate(base, parent))),
  );
  if (doubtful.length === 0) return { base, unedited: new Set() };

  const { diagram: written, isWhole } = await write();
  const unlike = new Set(idsOf(changes(written, now)));
  const isAgreed = (id: Id): boolean =>
    Boolean(
      locate(written, id) &&
      locate(now, id) &&
      !unlike.has(id) &&
      (isWhole || locate(design, id) || isRule(now, id)),
    );
  // Such a rule follows the field that it is made from, as when that is renamed.
  const followsField = ({ id, parent }: Difference): boolean =>
    !locate(design, id) &&
    [base, written, now].every((each) => isRule(each, id)) &&
    differences.some((other) => other.parent === parent && locate(now, other.id)?.list === 'members');
  const settled = new Set(idsOf(doubtful.filter(followsField)));
  const others = allElements(now).flatMap(({ element: { id } }) =>
    locate(base, id) || isAgreed(id) ? [] : id,
  );
  const next = advanced(
    base,
    removeElements(now, others),
    ({ id }) => settled.has(id) || (isAgreed(id) && (isWhole || idsOf(doubtful).includes(id))),
  );

  const derived = allElements(written).flatMap(({ element: { id } }) =>
    isRule(written, id) && !locate(design, id) ? id : [],
  );
  const real = differencesOf({ ...versions, ours: removeElements(written, derived) });
  const disputed = new Set(idsOf(real.filter(({ contested }) => contested)));
  const unedited = idsOf(doubtful).filter((id) => isWhole && !disputed.has(id) && locate(design, id));
  return { base: next, unedited: new Set(unedited) };
}

function changes(before: Diagram, after: Diagram): Difference[] {
  return differencesOf({ base: before, ours: before, theirs: after });
}

function idsOf(differences: readonly Difference[]): Id[] {
  return differences.map(({ id }) => id);
}

function isRule(diagram: Diagram, id: Id): boolean {
  return ['constraints', 'indexes'].includes(locate(diagram, id)?.list ?? '');
}
