import { references } from './fragment';
import type { CatalogObject, DataType, Fragment, Reference } from './objects';

/** What an object cannot exist without, apart from the table that it is part of. */
export function needs(object: CatalogObject): Reference[] {
  switch (object.kind) {
    case 'namespace':
    case 'label':
      return [];
    case 'enum':
      return to([object.namespace]);
    case 'sequence':
      return to([object.namespace, object.owner]);
    case 'table':
      return [...to([object.namespace, ...object.parents]), ...within([object.partitionKey, object.bound])];
    case 'view':
      return [...to([object.namespace]), ...within([object.query])];
    case 'column':
      if (object.table.kind === 'view' || (object.type.kind === 'builtin' && !object.computed)) return [];
      return within([typeText(object.type), object.computed?.expression]);
    case 'default':
    case 'check':
      return within([object.expression]);
    case 'index':
      return [
        ...to([...object.keys.map(({ column }) => column), ...object.include, object.parent]),
        ...within([...object.keys.map(({ expression }) => expression), object.where]),
      ];
    case 'foreignKey':
      return to([...object.columns, object.target, ...object.references, object.index]);
    case 'raw':
      return [
        ...to([object.namespace, object.owner]),
        ...within(object.sql).filter(({ target }) => target !== object),
      ];
  }
}

/** Those that need an object now. */
export function usersOf(object: CatalogObject): CatalogObject[] {
  return [...(object.users ?? [])].filter(
    (user) => user.exists && needs(user).some(({ target, weak }) => target === object && !weak),
  );
}

function typeText(type: DataType): Fragment | undefined {
  return type.kind === 'named' ? type.text : undefined;
}

function to(targets: readonly (CatalogObject | undefined)[]): Reference[] {
  return targets.filter((target) => target !== undefined).map((target) => ({ target, written: '' }));
}

function within(fragments: readonly (Fragment | undefined)[]): Reference[] {
  return fragments.filter((fragment) => fragment !== undefined).flatMap(references);
}
