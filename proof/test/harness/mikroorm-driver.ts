import type * as Mikro from '@mikro-orm/postgresql';
import { keyText, type EntityClass, type OrmDriver, type Row } from './session';

export const driver = ({
  Collection,
  MetadataStorage,
  MikroORM,
  Reference,
  wrap,
}: typeof Mikro): OrmDriver => ({
  forget: () => MetadataStorage.clear(),
  async open({ entities, options }, clientUrl) {
    const orm = await MikroORM.init({ ...options, clientUrl, entities });
    const metadata = (type: EntityClass) => orm.getMetadata().get<Row>(type);
    const own = orm.em.fork();
    const managerOf = (row: Row) => wrap(row, true).__em ?? own;
    const keyOf = (row: Row) =>
      wrap(row, true)
        .getPrimaryKeys(true)!
        .flatMap((part) => (part.constructor === Object ? Object.values(part) : part));
    return {
      entities: (entities as EntityClass[])
        .map(metadata)
        .filter((each) => !each.embeddable)
        .map((each) => ({
          type: each.class as EntityClass,
          schema: each.schema ?? 'public',
          table: each.tableName,
          isView: each.virtual === true,
          isAbstract: each.abstract === true,
          parent: each.root === each ? undefined : (nearest(each.class, entities) as EntityClass),
        })),
      needsKeyFields: true,
      async pending() {
        const sql = await orm.schema.getUpdateSchemaSQL({ wrap: false });
        return sql.split(/;\n/).filter((statement) => statement.trim());
      },
      property(type, path) {
        const entity = metadata(type);
        let found = entity.properties[path[0]];
        for (const step of path.slice(1)) found = found?.embeddedProps[step];
        if (!found) return undefined;
        if (found.formula) return { kind: 'formula' };
        if (found.kind === 'embedded')
          return { kind: 'embedded', type: found.targetMeta!.class as EntityClass };
        if (found.name === entity.root.discriminatorColumn) return { kind: 'discriminator' };
        if (found.kind === 'scalar' || found.mapToPk)
          return {
            kind: 'column',
            column: found.fieldNames[0],
            writable: found.persist !== false,
            lazy: found.lazy === true,
          };
        if (found.mappedBy) return { kind: 'inverse' };
        const end = {
          target: found.targetMeta!.class as EntityClass,
          inverse: found.inversedBy?.endsWith('__inverse') ? undefined : found.inversedBy,
        };
        return found.kind === 'm:n'
          ? { kind: 'manyToMany', ...end }
          : { kind: 'reference', ...end, columns: found.fieldNames };
      },
      link(row, name, targets) {
        if (Array.isArray(targets)) row[name].set(targets);
        else
          row[name] =
            targets && metadata(row.constructor as EntityClass).properties[name].ref
              ? Reference.create(targets)
              : targets;
      },
      held(row, name) {
        const value = Reference.unwrapReference(row[name]);
        if (value instanceof Collection) return value.isInitialized() ? value.getItems() : undefined;
        return value === null ? [] : value && wrap(value, true).isInitialized() ? [value] : undefined;
      },
      async related(row, name) {
        const value = row[name];
        if (value instanceof Collection) return value.loadItems();
        return [(Reference.isReference(value) ? await value.load() : value) ?? []].flat();
      },
      save: (row) => managerOf(row).persist(row).flush(),
      remove: (row) => managerOf(row).remove(row).flush(),
      softRemove: (row, name) =>
        managerOf(row)
          .persist(Object.assign(row, { [name]: new Date() }))
          .flush(),
      create: (type, values) => own.create(type, values),
      load: (type, row, include = []) =>
        orm.em.fork().findOneOrFail(type, wrap(row, true).getPrimaryKey(), { populate: include as never }),
      all: (type) => orm.em.fork().findAll(type),
      keyOf: (row) => keyText(keyOf(row)),
      close: () => orm.close(true),
    };
  },
});

function nearest(type: object, entities: object[]): object | undefined {
  const above = Object.getPrototypeOf(type);
  return !above || entities.includes(above) ? above : nearest(above, entities);
}
