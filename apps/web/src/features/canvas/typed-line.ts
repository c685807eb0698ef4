import { locate, newId, type Diagram, type Edit, type Id } from '@entiform/core';
import { printFieldLine } from '@entiform/editing';
import { labelFault, nameFault } from '../../state/document/naming-rules';
import type { Editing } from '../../state/view/view-store';
import type * as FieldLines from './field-lines';

/** One line of typing on the canvas: what it starts as, and what a text would do to the diagram. */
export interface TypedLine {
  label: string;
  initial: string;
  placeholder?: string;
  /** Left out for a field's definition, which {@link loadLines} reads. */
  read?: (text: string) => { edit: Edit } | { fault: string };
}

/** Set once {@link loadLines} has finished. */
export let fieldLines: typeof FieldLines | undefined;
let loading: Promise<typeof FieldLines> | undefined;

/** The readers of three languages are no part of the first screen. Callers are answered in the order that they asked. */
export function loadLines(): Promise<typeof FieldLines> {
  return (loading ??= import('./field-lines').then(
    (loaded) => (fieldLines = loaded),
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  ));
}

export function createsTables(text: string): boolean {
  return /(^|;)\s*create\s+(unlogged\s+)?table\s/im.test(text);
}

const EXAMPLE = 'email varchar(120) unique not null';

export function typedLine(editing: Editing, diagram: Diagram): TypedLine | undefined {
  const located = locate(diagram, editing.kind === 'row' ? editing.row : editing.box);
  if (!located) return undefined;
  const { id } = located.element;
  if (editing.kind === 'newRow' && located.list === 'enums') return valueLine(diagram, id);
  if (editing.kind === 'newRow') return { label: 'New field', initial: '', placeholder: EXAMPLE };
  if (located.list === 'values') return valueLine(diagram, editing.box, located.element);
  if (located.list === 'members' && located.element.kind === 'field')
    return { label: 'Field definition', initial: printFieldLine(located.element, diagram) };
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
