import type { Constraint, ListName, Located, Member } from '@entiform/core';
import { erased, type AnyForm } from '../form';
import { CHECK, EXCLUSION, FOREIGN_KEY, INDEX, UNIQUE } from './constraints';
import { ENTITY, SECONDARY_TABLE } from './entity';
import { FIELD } from './field';
import { COLLECTION, EMBEDDED, FORMULA, TRANSIENT } from './members';
import { RELATION } from './relation';
import {
  AREA,
  ENUM,
  ENUM_VALUE,
  GROUP,
  NAMESPACE,
  NOTE,
  RAW_STATEMENT,
  SAVED_QUERY,
  SEQUENCE,
} from './schema-objects';

const MEMBERS: Record<Member['kind'], AnyForm> = {
  field: erased(FIELD),
  relation: erased(RELATION),
  embedded: erased(EMBEDDED),
  collection: erased(COLLECTION),
  formula: erased(FORMULA),
  transient: erased(TRANSIENT),
};

const CONSTRAINTS: Record<Constraint['kind'], AnyForm> = {
  unique: erased(UNIQUE),
  check: erased(CHECK),
  exclusion: erased(EXCLUSION),
  foreignKey: erased(FOREIGN_KEY),
};

const OTHERS: Record<Exclude<ListName, 'members' | 'constraints'>, AnyForm> = {
  entities: erased(ENTITY),
  indexes: erased(INDEX),
  secondaryTables: erased(SECONDARY_TABLE),
  enums: erased(ENUM),
  values: erased(ENUM_VALUE),
  sequences: erased(SEQUENCE),
  namespaces: erased(NAMESPACE),
  rawStatements: erased(RAW_STATEMENT),
  queries: erased(SAVED_QUERY),
  notes: erased(NOTE),
  groups: erased(GROUP),
  areas: erased(AREA),
};

export function formFor({ list, element }: Located): AnyForm {
  return list === 'members'
    ? MEMBERS[element.kind]
    : list === 'constraints'
      ? CONSTRAINTS[element.kind]
      : OTHERS[list];
}
