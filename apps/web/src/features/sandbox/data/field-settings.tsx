import type { Entity, Field, Relation } from '@entiform/core';
import type { ReactNode } from 'react';
import { LiveInput } from '../../../parts/live-input';
import { setTestData, type TestData } from '../sandbox-store';
import { NumberInput } from './number-input';
import { readValueLines, valueLines } from './value-lines';

export function FieldSettings({ entity }: { entity: Entity }): ReactNode {
  const members = entity.members.filter(
    (member): member is Field | Relation =>
      (member.kind === 'field' && !member.computed) ||
      (member.kind === 'relation' && member.nullable === true && member.cardinality !== 'manyToMany'),
  );
  return (
    <>
      <table className="sandbox-table generators" aria-label={`Test data of ${entity.name}`}>
        <thead>
          <tr>
            <th scope="col">{entity.name}</th>
            <th scope="col">NULL %</th>
            <th scope="col">Values</th>
            <th scope="col">SQL expression</th>
          </tr>
        </thead>
        <tbody>
          {members.map((member) => (
            <MemberSettings key={member.id} member={member} />
          ))}
        </tbody>
      </table>
      <p className="help">
        Left empty, a field gets values that suit its name, type and checks. Values go one to a line, with any
        weight after a star: <code>paid * 8</code>. An expression may use the row&apos;s other columns and{' '}
        <code>row_number</code>. For inherited and embedded fields, select their class on the canvas.
      </p>
    </>
  );
}

function MemberSettings({ member }: { member: Field | Relation }): ReactNode {
  const { id, name, kind, nullable } = member;
  const testData: TestData = member.testData ?? {};
  const change = (changed: TestData): void => setTestData(id, { ...testData, ...changed });
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>
        {nullable && (
          <NumberInput
            label={`NULL % of ${name}`}
            placeholder="auto"
            max={100}
            value={testData.nulls === undefined ? undefined : Math.round(testData.nulls * 100)}
            onChange={(percent) => change({ nulls: percent === undefined ? undefined : percent / 100 })}
          />
        )}
      </td>
      <td>
        {kind === 'field' && (
          <LiveInput
            mono
            multiline
            placeholder="auto"
            aria-label={`Values of ${name}`}
            value={valueLines(testData.values)}
            onChange={(text) => change({ values: readValueLines(text) })}
          />
        )}
      </td>
      <td>
        {kind === 'field' && (
          <LiveInput
            mono
            aria-label={`Expression for ${name}`}
            value={testData.sql ?? ''}
            onChange={(sql) => change({ sql: sql.trim() === '' ? undefined : sql })}
          />
        )}
      </td>
    </tr>
  );
}
