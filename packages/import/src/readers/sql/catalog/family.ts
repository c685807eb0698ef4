import { dependencyOrder } from '@entiform/core';
import type { Check, Column, Constraint, Table, View } from './objects';
import { missing } from './refusal';

export function findColumn(table: Table | View, name: string | undefined): Column | undefined {
  return table.columns.find((column) => column.name === name);
}

export function columnOf(table: Table | View, name: string | undefined): Column {
  return findColumn(table, name) ?? missing(`the column ${name} of ${table.name}`);
}

export function findConstraint(table: Table, name: string | undefined): Constraint | undefined {
  const named = (constraint: Constraint): boolean => constraint.name === name;
  return (
    table.checks.find(named) ??
    table.foreignKeys.find(named) ??
    table.indexes.find((index) => index.role !== 'index' && named(index))
  );
}

/** The table and all above it, the topmost first. */
export function lineage(table: Table): Table[] {
  return dependencyOrder([table], ({ parents }) => parents);
}

/** The table and all below it, each before its children. */
export function descendants(table: Table): Table[] {
  const found = new Set([table]);
  for (const { children } of found) for (const child of children) found.add(child);
  return [...found];
}

export function partitionsOf(table: Table | View): Table[] {
  return table.kind === 'table' && table.partitionKey ? table.children : [];
}

/** The column and its copies in the tables below. */
export function withCopies(column: Column): Column[] {
  const { table, name } = column;
  return table.kind === 'view'
    ? [column]
    : descendants(table).flatMap((member) => findColumn(member, name) ?? []);
}

/** The columns that a column is inherited from. */
export function parentColumns({ table, name }: Column): Column[] {
  return table.kind === 'view' ? [] : table.parents.flatMap((parent) => findColumn(parent, name) ?? []);
}

export function inheritedChecks(table: Table): Check[] {
  return lineage(table).flatMap((member) =>
    member === table ? [] : member.checks.filter(({ physical }) => !physical.noInherit),
  );
}
