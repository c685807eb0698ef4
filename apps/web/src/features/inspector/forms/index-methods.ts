import { extensionType, locate, type ExtensionType, type Index, type IndexPart } from '@entiform/core';
import { suggested } from '../controls/typed';
import type { Control, Scope } from '../form';

const METHODS = ['btree', 'hash', 'gin', 'gist', 'spgist', 'brin'];
const OPERATOR_CLASSES = [
  'gin_trgm_ops',
  'gist_trgm_ops',
  'jsonb_path_ops',
  'text_pattern_ops',
  'varchar_pattern_ops',
  'inet_ops',
];

function extensionTypeOf(part: IndexPart | undefined, { diagram }: Scope): ExtensionType | undefined {
  const found = locate(diagram, part?.column?.split('/').at(-1) ?? '');
  return found?.list === 'members' && found.element.kind === 'field'
    ? extensionType(found.element.type)
    : undefined;
}

export function operatorClasses(scope: Scope, part: IndexPart): readonly string[] {
  const classes = extensionTypeOf(part, scope)?.operatorClasses;
  return classes ? [...new Set(Object.values(classes).flatMap((each = []) => each))] : OPERATOR_CLASSES;
}

/** Offers the methods that the first key's type has. HNSW and IVFFlat need an operator class, so they get the usual one. */
export function method<Owner extends Pick<Index, 'parts'>>(placeholder: string): Control<string, Owner> {
  return suggested<Owner>(
    'Method',
    (scope, { parts }) => {
      const type = extensionTypeOf(parts[0], scope);
      return type ? Object.keys(type.operatorClasses) : METHODS;
    },
    {
      placeholder,
      help: ({ parts }, scope) => {
        const type = extensionTypeOf(parts[0], scope);
        return (
          type && `To find the nearest ${type.name}, choose ${Object.keys(type.operatorClasses)[0] ?? ''}.`
        );
      },
      also: (chosen = '', owner, scope) => {
        const parts = owner.parts.map((part) => {
          const type = extensionTypeOf(part, scope);
          const usual = type?.extension === 'vector' && !part.opclass && type.operatorClasses[chosen]?.[0];
          return usual ? { ...part, opclass: usual } : part;
        });
        return { parts } as Partial<Owner>;
      },
    },
  );
}
