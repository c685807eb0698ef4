import { newId, type Edit } from '@entiform/core';
import { addForeignKey } from './add-relation';
import { refuse, type KeyPart, type RuleDefinition } from './definition';
import { defined, type Draft } from './draft';

/** Adds a constraint or an index that has a line of its own. */
export function addRule(draft: Draft, rule: RuleDefinition): void {
  const { id: parent } = draft.entity;
  const id = newId();
  const paths = (names: string[]): string[] => draft.columns(names).map(({ path }) => path);
  const listed = (names: string[]): string =>
    `(${draft
      .columns(names)
      .map(({ name }) => name)
      .join(', ')})`;
  const add = (edit: Edit, preview: string): void => {
    draft.apply(defined(edit));
    draft.preview.push(preview);
  };
  switch (rule.kind) {
    case 'foreignKey':
      return addForeignKey(draft, rule);
    case 'table':
      return add(
        { op: 'update', id: parent, patch: rule.patch },
        Object.entries(rule.patch).flat().join(' '),
      );
    case 'primaryKey':
      draft.preview.push(`primary key ${listed(rule.columns)}`);
      return setKey(draft, paths(rule.columns), rule.name);
    case 'check': {
      const element = { ...rule, id, sql: draft.withColumnNames(rule.sql) };
      return add({ op: 'add', list: 'constraints', parent, element }, `check (${element.sql})`);
    }
    case 'unique': {
      const element = {
        ...rule,
        id,
        columns: paths(rule.columns),
        include: rule.include && paths(rule.include),
      };
      return add({ op: 'add', list: 'constraints', parent, element }, `unique ${listed(rule.columns)}`);
    }
    case 'index':
    case 'exclusion': {
      const resolve = <Part extends KeyPart>(part: Part): Part[] =>
        part.column === undefined
          ? [{ ...part, sql: draft.withColumnNames(part.sql ?? '') }]
          : paths([part.column]).map((column) => ({ ...part, column }));
      const where = rule.where && draft.withColumnNames(rule.where);
      const common = { id, where, include: rule.include && paths(rule.include) };
      const keys = rule.parts.map(({ column, sql = '', descending }) => {
        const key = column === undefined ? draft.withColumnNames(sql) : listed([column]).slice(1, -1);
        return descending ? `${key} desc` : key;
      });
      const preview = `${rule.method ? ` using ${rule.method}` : ''} (${keys.join(', ')})${where ? ` where ${where}` : ''}`;
      if (rule.kind === 'exclusion') {
        const element = { ...rule, ...common, parts: rule.parts.flatMap(resolve) };
        return add({ op: 'add', list: 'constraints', parent, element }, `exclude${preview}`);
      }
      const element = { ...rule, ...common, kind: undefined, parts: rule.parts.flatMap(resolve) };
      return add(
        { op: 'add', list: 'indexes', parent, element },
        `${rule.unique ? 'unique ' : ''}index${preview}`,
      );
    }
  }
}

function setKey(draft: Draft, paths: string[], name: string | undefined): void {
  const ids = [...new Set(paths.map((path) => path.split('/')[0]))];
  if (!ids.includes(draft.firstId?.id)) draft.dropFirstId();
  const { members, primaryKey, id } = draft.entity;
  const own = members.filter((member) => ids.includes(member.id));
  if (own.length < ids.length) refuse('An inherited field cannot be made part of the key here.');
  const order = own.every((member, at) => member.id === ids[at]) ? undefined : paths;
  const options = defined({ ...primaryKey, order, name: name ?? primaryKey?.name });
  draft.apply(
    ...members.flatMap((member): Edit[] => {
      if (own.includes(member))
        return [{ op: 'update', id: member.id, patch: { primary: true, nullable: undefined } }];
      return 'primary' in member ? [{ op: 'update', id: member.id, patch: { primary: undefined } }] : [];
    }),
    { op: 'update', id, patch: { primaryKey: Object.keys(options).length > 0 ? options : undefined } },
  );
}
