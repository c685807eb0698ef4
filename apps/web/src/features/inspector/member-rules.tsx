import { pathStartsWith, type Constraint, type Index, type Located } from '@entiform/core';
import type { ReactNode } from 'react';
import { ActionButton } from '../../parts/action-button';
import { ruleSummary } from '../../parts/summaries';
import { isAvailable } from '../../state/actions/action';
import { SELECTION_ACTIONS } from '../../state/actions/edit-actions';
import { constraintAdditions, indexAddition } from './additions';
import { ElementList } from './controls/elements';
import type { Scope } from './form';

function columnsOf(rule: Constraint | Index): string[] {
  if ('parts' in rule) return rule.parts.flatMap(({ column }) => column ?? []);
  return rule.kind === 'check' ? [rule.column ?? []].flat() : rule.columns;
}

function hasColumns({ list, element }: Located): boolean {
  if (list !== 'members') return false;
  if (element.kind !== 'relation') return element.kind === 'field' || element.kind === 'embedded';
  return (
    !element.joinTable &&
    !element.keyOnTarget &&
    (element.cardinality === 'manyToOne' || element.cardinality === 'oneToOne')
  );
}

/** The constraints and indexes on the selected members of one entity, and the way to add one over them all. */
export function MemberRules({ selected, scope }: { selected: Located[]; scope: Scope }): ReactNode {
  const { entity, diagram, readOnly } = scope;
  if (isAvailable(SELECTION_ACTIONS.relationToEntity))
    return (
      <ActionButton action={SELECTION_ACTIONS.relationToEntity} text="Turn into an entity" variant="plain" />
    );
  if (
    !entity ||
    selected.length === 0 ||
    !selected.every((each) => each.parent === entity.id && hasColumns(each))
  )
    return null;
  const ids = selected.map(({ element }) => element.id);
  const rules = [...entity.constraints, ...entity.indexes].filter((rule) =>
    ids.every((id) => columnsOf(rule).some((path) => pathStartsWith(path, id))),
  );
  if (readOnly && rules.length === 0) return null;
  return (
    <>
      {isAvailable(SELECTION_ACTIONS.addKeyFields) && (
        <ActionButton action={SELECTION_ACTIONS.addKeyFields} text="Add a field for its id" variant="plain" />
      )}
      <ElementList
        label={ids.length > 1 ? 'Over these fields together' : 'Constraints and indexes'}
        noun="constraint or index"
        items={rules.map((rule) => ({ id: rule.id, ...ruleSummary(diagram, rule) }))}
        additions={readOnly ? [] : [indexAddition(entity, ids), ...constraintAdditions(entity, scope, ids)]}
      />
    </>
  );
}
