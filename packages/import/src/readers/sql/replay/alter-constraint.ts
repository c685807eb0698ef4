import type { PhysicalConstraint } from '@entiform/core';
import { dropObjects } from '../catalog/drop';
import { columnOf, findConstraint } from '../catalog/family';
import { moveTo } from '../catalog/fragment';
import { missing } from '../catalog/refusal';
import { as, strings } from '../syntax/ast';
import type { Alteration } from './alter-column';
import { addCheck, readCheck, readForeignKey } from './constraints';
import { findOwned } from './find-object';
import { addKeys, deferrableOf } from './keys';
import { dropNotNull, findNotNull, putNotNull, setNotNull } from './not-null';

export function addConstraint({ replay, table, command, recurse }: Alteration): void {
  const constraint = as(command.def, 'Constraint') ?? {};
  switch (constraint.contype) {
    case 'CONSTR_CHECK':
      return readCheck(replay, table, constraint, false);
    case 'CONSTR_FOREIGN':
      return readForeignKey(replay, table, constraint, false);
    case 'CONSTR_NOTNULL': {
      const { conname: name, is_no_inherit: noInherit, skip_validation: notValid, keys } = constraint;
      return setNotNull(replay.catalog, table, columnOf(table, strings(keys)[0]), {
        name,
        noInherit,
        notValid,
      });
    }
    default:
      return addKeys(replay, table, [constraint], recurse);
  }
}

export function dropConstraint({ replay: { catalog }, table, command, recurse }: Alteration): void {
  const { name, missing_ok, behavior } = command;
  const constraint = findConstraint(table, name) ?? findOwned(table, 'OBJECT_TABCONSTRAINT', name);
  const column = findNotNull(table, name);
  if (column) return dropNotNull(catalog, column, recurse);
  if (!constraint) return missing_ok ? undefined : missing(`the constraint ${name}`);
  dropObjects(catalog, [constraint], behavior === 'DROP_CASCADE');
  if (recurse || constraint.kind !== 'check' || constraint.physical.noInherit) return;
  for (const child of table.children.filter((other) => !findConstraint(other, name))) {
    addCheck(catalog, child, {
      name,
      physical: constraint.physical,
      expression: moveTo(constraint.expression, child),
    });
  }
}

/** `VALIDATE CONSTRAINT` and `ALTER CONSTRAINT`. */
export function changeConstraint({ replay: { catalog }, table, command }: Alteration): void {
  const change = as(command.def, 'ATAlterConstraint');
  const name = change?.conname ?? command.name;
  const column = findNotNull(table, name);
  if (column?.notNull) {
    putNotNull(catalog, column, {
      ...column.notNull,
      ...(change ? { noInherit: change.noinherit } : { notValid: undefined }),
    });
    return setNotNull(catalog, table, column, { notValid: column.notNull.notValid });
  }
  const constraint = findConstraint(table, name);
  if (!constraint || constraint.kind === 'index') return missing(`the check or foreign key ${name}`);
  const validity: PhysicalConstraint = {
    notValid: undefined,
    notEnforced: change && !change.is_enforced ? true : undefined,
  };
  if (!change || change.alterEnforceability)
    catalog.journal.set(constraint, { physical: { ...constraint.physical, ...validity } });
  if (change?.alterDeferrability && constraint.kind === 'foreignKey')
    catalog.journal.set(constraint, { deferrable: deferrableOf(change) });
}
