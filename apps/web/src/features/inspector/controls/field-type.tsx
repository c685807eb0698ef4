import {
  extensionType,
  findType,
  type BuiltinType,
  type CustomType,
  type Diagram,
  type ElementCollection,
  type EnumFieldType,
  type FieldType,
} from '@entiform/core';
import { completeType, entityById, fieldTypeText, readTypeText } from '@entiform/editing';
import {
  chosenKind,
  elsewhere,
  erased,
  type AnyForm,
  type Control,
  type ControlOptions,
  type Form,
} from '../form';
import { choice } from './chosen';
import { Nested, patched } from './nested';
import { SuggestInput } from './suggest-input';
import { integer } from './typed';

type AnyType = ElementCollection['element'];

const TYPE_TEXT = 'the text of the type';

const modifierOf = ({ name }: BuiltinType): string | undefined => findType(name)?.modifier;

const BUILTIN: Form<BuiltinType> = {
  kind: chosenKind(),
  name: elsewhere(TYPE_TEXT),
  array: elsewhere(TYPE_TEXT),
  length: integer('Length', { min: 1, when: (type) => modifierOf(type) === 'length' }),
  precision: integer('Precision', {
    when: (type) => modifierOf(type) === 'precisionAndScale',
    also: (precision) => (precision === undefined ? { scale: undefined } : {}),
  }),
  scale: integer('Scale', {
    min: -1000,
    when: (type) => modifierOf(type) === 'precisionAndScale' && type.precision !== undefined,
  }),
};

const ENUM: Form<EnumFieldType> = {
  kind: chosenKind(),
  enum: elsewhere(TYPE_TEXT),
  array: elsewhere(TYPE_TEXT),
  storage: choice(
    'Stored as',
    { native: 'PostgreSQL enum type', text: 'Text, with a check', ordinal: 'Ordinal number' },
    {
      implied: 'native',
      help: ({ storage }) =>
        storage === 'ordinal'
          ? 'Rows hold a value’s position, so reordering the values changes what they mean.'
          : undefined,
      also: (storage) => (storage === 'text' ? {} : { length: undefined }),
    },
  ),
  length: integer('Length', { min: 1, placeholder: 'No limit', when: ({ storage }) => storage === 'text' }),
};

function textOf(type: AnyType, diagram: Diagram): string {
  return type.kind === 'embeddable'
    ? (entityById(diagram, type.embeddable)?.name ?? '?')
    : fieldTypeText(type, diagram);
}

/** The type that a text names, keeping what the text cannot say; or why there is none. */
function read(
  text: string,
  before: AnyType | undefined,
  diagram: Diagram,
  forms: Record<string, AnyForm>,
): AnyType | string {
  if (text === '') return 'Give it a type.';
  const target = readTypeText(text, diagram);
  if (target.kind === 'error') return target.message;
  if (target.kind === 'class') {
    const { kind, id, name } = target.entity;
    return kind === 'embeddable' && forms.embeddable
      ? { kind, embeddable: id }
      : `${name} is a class. To refer to it, drag a line to its box.`;
  }
  const { type } = target;
  if (!forms[type.kind]) return 'Give one of PostgreSQL’s built-in types.';
  if (type.kind === 'enum' && before?.kind === 'enum') return { ...before, array: undefined, ...type };
  return type.kind === 'custom' && before?.kind === 'custom' && type.sql === before.sql
    ? { ...type, base: before.base }
    : type;
}

interface TypeOptions<Value, Owner> extends ControlOptions<Value, Owner> {
  /** What applies while it is empty. Without it, a type is required. */
  placeholder?: string;
}

function typeControl<Value extends AnyType, Owner>(
  label: string,
  forms: Record<string, AnyForm>,
  options: TypeOptions<Value, Owner>,
): Control<Value, Owner> {
  const { placeholder } = options;
  return {
    ...options,
    label,
    layout: 'block',
    shape: { kind: 'variants', forms },
    Input: ({ id, value, scope, onChange }) => {
      const { diagram } = scope;
      const form = value && forms[value.kind];
      const known = value?.kind === 'custom' ? extensionType(value) : undefined;
      const commit = (text: string): string | undefined => {
        const type = text === '' && placeholder ? undefined : read(text, value, diagram, forms);
        if (typeof type === 'string') return type;
        onChange(type && patched(type as Value, {}));
        return undefined;
      };
      const offers = (prefix: string): ReturnType<typeof completeType> =>
        completeType(prefix, diagram, true).filter(
          ({ detail }) =>
            detail !== 'relation' &&
            (detail !== 'embedded' || forms.embeddable) &&
            (detail !== 'enum' || forms.enum),
        );
      return (
        <>
          <div className="labelled">
            <label className="label" htmlFor={id}>
              {label}
            </label>
            <SuggestInput
              id={id}
              readOnly={scope.readOnly}
              placeholder={placeholder}
              value={value ? textOf(value, diagram) : ''}
              suggest={offers}
              onCommit={commit}
            />
          </div>
          {known && <p className="help">{`${known.help} It needs the extension ${known.extension}.`}</p>}
          {form && <Nested label={label} form={form} value={value} scope={scope} onChange={onChange} />}
        </>
      );
    },
  };
}

export function builtinType<Owner>(
  label: string,
  options: NoInfer<TypeOptions<BuiltinType, Owner>>,
): Control<BuiltinType, Owner> {
  return typeControl(label, { builtin: erased(BUILTIN) }, options);
}

const CUSTOM: Form<CustomType> = {
  kind: chosenKind(),
  sql: elsewhere(TYPE_TEXT),
  array: elsewhere(TYPE_TEXT),
  base: builtinType('Based on', {
    placeholder: 'Unknown',
    when: (type) => !extensionType(type),
    help: 'This is not a built-in type. For a domain, the type under it decides the TypeScript type.',
  }),
};

const FIELD_TYPES = { builtin: erased(BUILTIN), enum: erased(ENUM), custom: erased(CUSTOM) };

export function fieldType<Owner>(): Control<FieldType, Owner> {
  return typeControl('Type', FIELD_TYPES, {});
}

export function elementType<Owner>(
  options: NoInfer<ControlOptions<AnyType, Owner>>,
): Control<AnyType, Owner> {
  const embeddable = erased<Extract<AnyType, { kind: 'embeddable' }>>({
    kind: chosenKind(),
    embeddable: elsewhere(TYPE_TEXT),
  });
  return typeControl('Holds', { ...FIELD_TYPES, embeddable }, options);
}
