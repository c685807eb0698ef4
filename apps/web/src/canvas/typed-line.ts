import {
  fieldLinePatch,
  locate,
  newId,
  parseFieldLine,
  printFieldLine,
  type Diagram,
  type Edit,
  type Id,
} from '@entiform/core';
import { labelFault, nameFault, propertyNameFault } from '../document/naming-rules';
import type { Editing } from '../editor/view-store';
import { CARDINALITY_LABELS, MEMBER_KIND_LABELS, memberTypeText } from '../scene/model-labels';

type Outcome = { edit: Edit; summary?: string } | { fault: string };

/** One line of typing on the canvas: what it starts as, and what a text would do to the diagram. */
export interface TypedLine {
  label: string;
  initial: string;
  placeholder?: string;
  /** It takes a name, a type and options, so types are completed. */
  definition?: boolean;
  read: (text: string) => Outcome;
}

const EXAMPLE = 'email varchar(120) unique not null';

export function typedLine(editing: Editing, diagram: Diagram): TypedLine | undefined {
  const located = locate(diagram, editing.kind === 'row' ? editing.row : editing.box);
  if (!located) return undefined;
  const { id } = located.element;
  if (editing.kind === 'newRow')
    return located.list === 'enums' ? valueLine(diagram, id) : newMemberLine(diagram, id);
  if (located.list === 'values') return valueLine(diagram, editing.box, located.element);
  if (located.list === 'members' && located.element.kind === 'field') {
    const field = located.element;
    return {
      label: 'Field definition',
      initial: printFieldLine(field, diagram),
      definition: true,
      read: (text) => {
        const line = parseFieldLine(text, diagram);
        if (!line.ok) return { fault: line.error };
        if (line.member.kind !== 'field')
          return { fault: 'A field cannot become a relation. Add a new line for that.' };
        const fault = nameFault(diagram, id, line.member.name);
        return fault
          ? { fault }
          : { edit: { op: 'update', id, patch: fieldLinePatch(field, line.member, diagram) } };
      },
    };
  }
  return {
    label: 'New name',
    initial: 'name' in located.element ? (located.element.name ?? '') : '',
    read: (name) => {
      const fault = nameFault(diagram, id, name);
      return fault ? { fault } : { edit: { op: 'update', id, patch: { name } } };
    },
  };
}

function valueLine(diagram: Diagram, parent: Id, value?: { id: Id; label: string }): TypedLine {
  return {
    label: value ? 'Enum value' : 'New value',
    initial: value?.label ?? '',
    placeholder: 'pending',
    read: (label) => {
      const fault = labelFault(diagram, parent, label, value?.id);
      if (fault) return { fault };
      return {
        edit: value
          ? { op: 'update', id: value.id, patch: { label } }
          : { op: 'add', list: 'values', parent, element: { id: newId(), label } },
      };
    },
  };
}

function newMemberLine(diagram: Diagram, parent: Id): TypedLine {
  return {
    label: 'New field',
    initial: '',
    placeholder: EXAMPLE,
    definition: true,
    read: (text) => {
      const line = parseFieldLine(text, diagram);
      if (!line.ok) return { fault: line.error };
      const { member } = line;
      const fault = propertyNameFault(diagram, parent, member.name);
      if (fault) return { fault };
      const summary = [
        member.kind === 'relation' ? CARDINALITY_LABELS[member.cardinality] : MEMBER_KIND_LABELS[member.kind],
        memberTypeText(member, diagram),
        member.kind === 'field' && member.type.kind === 'custom' && 'not a built-in type',
        'nullable' in member && member.nullable && 'nullable',
      ];
      return {
        edit: { op: 'add', list: 'members', parent, element: member },
        summary: summary.filter(Boolean).join(' · '),
      };
    },
  };
}
