import { pascalCase, type Embedded, type Entity, type Override } from '@entiform/core';
import { pathAt } from '../../code/class-members';
import type { Annotation } from './annotations';
import { changesShape } from './attributes';
import { addClass, kindOf, mapClass, superclassesOf } from './classes';
import { memberId, statedName, type Attribute, type Mapped } from './project';
import { typeText, type JavaType } from './syntax';

const MAX_VARIANTS = 500;

/**
 * The embeddable for one use of a class. The diagram's overrides change a column's name and nullability, so a use that
 * changes more, or that fills in type parameters, gets a copy.
 */
export function embeddableFor(owner: Mapped, attribute: Attribute, type: JavaType): Mapped | undefined {
  const { project } = owner;
  const source = project.classPath.classOf(type);
  const kind = source && kindOf(project, source);
  const isMarked =
    attribute.annotations.has('Embedded', 'EmbeddedId') && source?.kind !== 'enum' && kind === undefined;
  if (!source || !(kind === 'embeddable' || isMarked)) return undefined;
  const plain = mapClass(project, source, 'embeddable');
  const overrides = [
    ...attribute.annotations.all('AttributeOverride'),
    ...attribute.annotations.all('AssociationOverride'),
  ].filter(changesShape);
  if ((overrides.length === 0 && type.args.length === 0) || project.variants.size >= MAX_VARIANTS)
    return plain;
  for (const override of overrides.filter((each) => each.text('name')?.includes('.'))) {
    project.findings.inexact(
      override.subject,
      'Of an override this deep, only the name and nullability are kept.',
    );
  }
  const key = overrides.length > 0 ? memberId(owner, attribute) : `${plain.entity.id} ${typeText(type)}`;
  const name =
    overrides.length > 0
      ? owner.entity.name + pascalCase(attribute.name)
      : source.name + pascalCase(type.args.map((each) => each.name).join(' '));
  const args = type.args.map((each) => ({ ...each, args: [] }));
  const variant =
    project.variants.get(key) ??
    addClass(project, source, 'embeddable', name, {
      parent: plain.parent,
      bindings: superclassesOf(project, source, args).bindings,
      overrides,
    });
  project.variants.set(key, variant);
  return variant;
}

/** Gives `holder` its overrides once the members that they name have been read. */
export function readOverrides(
  { project }: Mapped,
  stated: readonly Annotation[],
  within: Entity,
  holder: { overrides?: Override[] },
): void {
  project.afterMembers.push(() => {
    for (const override of stated.filter(({ syntax }) => syntax.name === 'AttributeOverride')) {
      const name = override.text('name') ?? '';
      const path =
        pathAt(project.diagram, within, name) ??
        pathAt(project.diagram, within, name.replace(/^(?:value|element)\./, ''));
      const [column] = override.nested('column');
      if (path === undefined)
        project.findings.lost(override.subject, `${within.name} has no property ${name}.`);
      // One that changes the column's shape has been applied to a copy of the property.
      else if (
        (!changesShape(override) || name.includes('.')) &&
        !holder.overrides?.some((other) => other.path === path)
      ) {
        (holder.overrides ??= []).push({
          path,
          column: statedName(project, column),
          nullable: column?.flag('nullable'),
        });
      }
    }
  });
}

export function readEmbedded(mapped: Mapped, attribute: Attribute, { entity }: Mapped): Embedded {
  const { name, annotations } = attribute;
  const naming = annotations.get('EmbeddedColumnNaming');
  const pattern = naming && (naming.text() ?? `${name}_%s`);
  const member: Embedded = {
    kind: 'embedded',
    id: memberId(mapped, attribute),
    name,
    embeddable: entity.id,
    // JPA puts nothing before an embedded column's name.
    prefix: pattern?.endsWith('%s') ? pattern.slice(0, -2).toLowerCase() : '',
    primary: annotations.has('EmbeddedId', 'Id') || undefined,
  };
  readOverrides(mapped, annotations.all('AttributeOverride'), entity, member);
  return member;
}
