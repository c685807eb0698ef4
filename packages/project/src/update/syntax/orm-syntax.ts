import type { OrmTarget } from '@entiform/core';

/** How people write an ORM's decorators, which is in more ways than its printer does. */
export interface OrmSyntax {
  module: RegExp;
  /** Decorators of which a class or property has one. Any other is a family of its own. */
  families: Record<'column' | 'relation' | 'entity', string[]>;
  /** What the arguments before the options are, by decorator or family. After a colon: the option that says the same. */
  positions: Partial<Record<string, string[]>>;
  /** Decorators that take no options after a lone argument. */
  oneArgument: string[];
  /** Other names for an option of a column, relation or entity. */
  aliases: Partial<Record<string, string>>;
  /** Options that say one thing between them. The first group is the type. */
  groups: string[][];
  /** The option that names a column, and so a table. */
  columnName: string;
  /** Options that the printer leaves out at this value, though the ORM may then choose another. */
  unstated: Partial<Record<string, string>>;
}

const words = (text: string): string[] => text.split(/\s+/);

export const RULES = ['Index', 'Unique', 'Check', 'Exclusion', 'ForeignKey'];

export const ORM_SYNTAX: Record<OrmTarget, OrmSyntax> = {
  typeorm: {
    module: /^typeorm(?:\/|$)/,
    families: {
      column:
        words(`Column PrimaryColumn PrimaryGeneratedColumn CreateDateColumn UpdateDateColumn DeleteDateColumn
        VersionColumn ViewColumn VirtualColumn TreeLevelColumn`),
      relation: words('ManyToOne OneToOne OneToMany ManyToMany'),
      entity: words('Entity ChildEntity ViewEntity'),
    },
    positions: {
      Column: ['type:type'],
      PrimaryColumn: ['type:type'],
      PrimaryGeneratedColumn: ['strategy'],
      VirtualColumn: ['type:type'],
      relation: ['target', 'inverse'],
      entity: ['name:name'],
      ChildEntity: ['value'],
      JoinColumn: ['columns'],
      Index: ['name', 'fields'],
      Unique: ['name', 'fields'],
      Check: ['name', 'sql'],
      Exclusion: ['name', 'sql'],
      ForeignKey: ['target', 'fields', 'references'],
    },
    oneArgument: ['JoinColumn'],
    aliases: { readonly: 'update' },
    groups: [
      words(
        'type length precision scale array enum enumName spatialFeatureType srid hstoreType width unsigned',
      ),
      words('generated generatedIdentity strategy'),
      words('joinColumn joinColumns'),
      words('inverseJoinColumn inverseJoinColumns'),
    ],
    columnName: 'name',
    unstated: { nullable: 'false' },
  },
  mikroorm: {
    module: /^@mikro-orm\/(?!nestjs)/,
    families: {
      column: words('Property PrimaryKey Enum Formula Embedded'),
      relation: words('ManyToOne OneToOne OneToMany ManyToMany'),
      entity: words('Entity Embeddable'),
    },
    positions: {
      Enum: ['items:items'],
      Formula: ['formula'],
      Embedded: ['target:entity'],
      relation: ['target:entity', 'inverse:mappedBy'],
    },
    oneArgument: ['Enum', 'ManyToMany'],
    aliases: {
      name: 'fieldName',
      fieldNames: 'fieldName',
      joinColumn: 'fieldName',
      joinColumns: 'fieldName',
      inverseJoinColumns: 'inverseJoinColumn',
      columnTypes: 'columnType',
      collection: 'tableName',
      entity: 'target',
      mappedBy: 'inverse',
      inversedBy: 'inverse',
    },
    groups: [
      words('type columnType runtimeType length precision scale array items nativeEnumName unsigned'),
      words('default defaultRaw'),
      words('pivotEntity pivotTable'),
    ],
    columnName: 'fieldName',
    unstated: { nullable: 'false', deleteRule: "'no action'", updateRule: "'no action'", ref: 'false' },
  },
};
