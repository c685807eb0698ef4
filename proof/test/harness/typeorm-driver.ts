import type * as TypeOrm from 'typeorm';
import { keyText, type EntityClass, type OrmDriver, type Row } from './session';

const asList = (value: Row | Row[] | null): Row[] => [value ?? []].flat();

export const driver = ({ DataSource, getMetadataArgsStorage }: typeof TypeOrm): OrmDriver => ({
  forget() {
    for (const list of Object.values(getMetadataArgsStorage())) list.length = 0;
  },
  async open({ entities, options }, url) {
    const source = await new DataSource({ ...options, url, entities }).initialize();
    const metadata = (row: Row) => source.getMetadata(row.constructor);
    const isLazy = (row: Row, name: string) => metadata(row).findRelationWithPropertyPath(name)?.isLazy;
    return {
      entities: source.entityMetadatas
        .filter(({ isJunction }) => !isJunction)
        .map((each) => ({
          type: each.target as EntityClass,
          schema: each.schema ?? 'public',
          table: each.tableName,
          isView: each.tableType === 'view',
          isAbstract: false,
          parent:
            each.tableType === 'entity-child'
              ? (each.inheritanceTree.slice(1).find((type) => source.hasMetadata(type)) as EntityClass)
              : undefined,
        })),
      pending: async () =>
        (await source.driver.createSchemaBuilder().log()).upQueries.map(({ query }) => query),
      property(type, path) {
        const entity = source.getMetadata(type);
        const dotted = path.join('.');
        const embedded = entity.findEmbeddedWithPropertyPath(dotted);
        if (embedded) return { kind: 'embedded', type: embedded.type as EntityClass };
        const relation = entity.findRelationWithPropertyPath(dotted);
        if (relation) {
          if (!relation.isOwning) return { kind: 'inverse' };
          const end = {
            target: relation.inverseEntityMetadata.target as EntityClass,
            inverse: relation.inverseRelation?.propertyName,
          };
          if (relation.isManyToMany) return { kind: 'manyToMany', ...end };
          return {
            kind: 'reference',
            ...end,
            columns: relation.joinColumns.map(({ databaseName }) => databaseName),
          };
        }
        const column = entity.findColumnWithPropertyPathStrict(dotted);
        if (!column) return undefined;
        if (column.isVirtualProperty) return { kind: 'formula' };
        return {
          kind: 'column',
          column: column.databaseName,
          writable: column.isInsert,
          lazy: !column.isSelect,
        };
      },
      link(row, name, targets) {
        row[name] = isLazy(row, name) ? Promise.resolve(targets) : targets;
      },
      held(row, name) {
        const value = isLazy(row, name) ? row[`__${name}__`] : row[name];
        return value === undefined ? undefined : asList(value);
      },
      related: async (row, name) => asList(await row[name]),
      save: async (row) => void (await source.manager.save(row)),
      remove: async (row) => void (await source.manager.remove(row)),
      softRemove: async (row) => void (await source.manager.softRemove(row)),
      create: (type, values) => source.manager.create(type, values),
      async load(type, row, include = []) {
        const entity = source.getMetadata(type);
        const key = metadata(row).getEntityIdMap(row)!;
        const relations = include.filter((name) => entity.findRelationWithPropertyPath(name));
        const query = source.manager.createQueryBuilder(type, 'e');
        query.setFindOptions({ relations: Object.fromEntries(relations.map((name) => [name, true])) });
        for (const name of include) if (!relations.includes(name)) query.addSelect(`e.${name}`);
        return query.whereInIds([key]).getOneOrFail();
      },
      all: (type) => source.manager.find(type),
      keyOf: (row) => keyText(metadata(row).primaryColumns.map((column) => column.getEntityValue(row))),
      close: () => source.destroy(),
    };
  },
});
