import type { Case } from '../harness/subject';
import { BEHAVIOUR_CASES } from './behaviour';
import { COLUMN_CASES } from './columns';
import { COMBINATION_CASES } from './combinations';
import { CONSTRAINT_CASES } from './constraints';
import { ENTITY_CASES } from './entities';
import { EXAMPLE_CASES } from './examples';
import { ID_CASES } from './ids';
import { INHERITANCE_CASES } from './inheritance';
import { NAME_CASES } from './names';
import { PROPERTY_CASES } from './properties';
import { RELATION_CASES } from './relations';
import { VALUE_CASES } from './values';

export function subjects(): Case[] {
  return [
    ENTITY_CASES,
    COLUMN_CASES,
    PROPERTY_CASES,
    ID_CASES,
    RELATION_CASES,
    BEHAVIOUR_CASES,
    INHERITANCE_CASES,
    VALUE_CASES,
    CONSTRAINT_CASES,
    NAME_CASES,
    COMBINATION_CASES,
    EXAMPLE_CASES,
  ].flat();
}
