import type { Subject } from '../../code/findings';
import type { SourceClass, SourceProperty, Use } from '../typescript/source-classes';
import { entriesOf, entryOf as get, listOf, structure, type Call, type Value } from '../typescript/values';

const SPECIAL_COLUMNS = {
  createDate: 'CreateDateColumn',
  updateDate: 'UpdateDateColumn',
  deleteDate: 'DeleteDateColumn',
  version: 'VersionColumn',
  virtualProperty: 'VirtualColumn',
};
const RELATIONS = new Map(
  Object.entries({
    'one-to-one': 'OneToOne',
    'one-to-many': 'OneToMany',
    'many-to-one': 'ManyToOne',
    'many-to-many': 'ManyToMany',
  }),
);

/** `new EntitySchema({ ... })` says what decorators say, so it is read as those. */
export function readEntitySchema({ args: [options] }: Call, subject: Subject): SourceClass | undefined {
  const name = get(options, 'name');
  if (typeof name !== 'string') return undefined;
  const use = (decorator: string, ...args: Value[]): Use => ({ name: decorator, args, subject });
  const property = (own: string, uses: Use[]): SourceProperty => ({
    name: own,
    uses,
    subject: { ...subject, label: `${name}.${own}` },
  });
  const table = structure([
    ...entriesOf(options).filter(([key]) => ['schema', 'comment', 'expression', 'synchronize'].includes(key)),
    ['name', get(options, 'tableName')],
  ]);
  const each = (key: string, read: (item: Value) => Use): Use[] => listOf(get(options, key)).map(read);
  const columns = entriesOf(get(options, 'columns')).map(([own, column]) => {
    const special = Object.entries(SPECIAL_COLUMNS).find(([flag]) => get(column, flag) === true)?.[1];
    const unique = special && get(column, 'unique') === true ? [use('Unique')] : [];
    return property(own, [use(special ?? 'Column', column), ...unique]);
  });
  const relations = entriesOf(get(options, 'relations')).map(([own, relation]) => {
    const type = get(relation, 'type');
    const joins = ['joinColumn', 'joinTable'].flatMap((key) =>
      get(relation, key) ? use(key.replace('j', 'J'), get(relation, key)) : [],
    );
    return property(own, [
      use(
        RELATIONS.get(typeof type === 'string' ? type : '') ?? 'ManyToOne',
        get(relation, 'target'),
        get(relation, 'inverseSide'),
        relation,
      ),
      ...joins,
    ]);
  });
  const embeddeds = entriesOf(get(options, 'embeddeds')).map(([own, embedded]) =>
    property(own, [use('Embedded', get(embedded, 'schema'), embedded)]),
  );
  return {
    name,
    subject: { ...subject, label: `EntitySchema ${name}` },
    properties: [...columns, ...relations, ...embeddeds],
    uses: [
      use(get(options, 'type') === 'view' ? 'ViewEntity' : 'Entity', table),
      ...each('indices', (item) => use('Index', get(item, 'name'), get(item, 'columns'), item)),
      ...each('uniques', (item) => use('Unique', get(item, 'name'), get(item, 'columns'), item)),
      ...each('checks', (item) => use('Check', get(item, 'name'), get(item, 'expression'))),
      ...each('exclusions', (item) => use('Exclusion', get(item, 'name'), get(item, 'expression'), item)),
      ...each('foreignKeys', (item) =>
        use(
          'ForeignKey',
          get(item, 'target'),
          get(item, 'columnNames'),
          get(item, 'referencedColumnNames'),
          item,
        ),
      ),
    ],
  };
}
