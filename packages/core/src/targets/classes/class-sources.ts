import { pascalCase, type Entity } from '../../diagram';
import type { EmbeddedProperty } from '../../mapping/mapping';
import { Imports, type PropertySource } from '../../print/typescript/source-file';
import { importGuard, type ImportGuard } from './import-order';
import { importPath, isKind, type Member, type Named, type Plan, type PlannedClass, type Site } from './plan';
import { nameClass } from './plan-classes';
import { shareProperties, type ClassFile, type Variant, type Written } from './shared-properties';
import { validatorDecorators } from './validator-decorators';

interface Assembly {
  plan: Plan;
  guard: ImportGuard;
  templates: Map<Entity | undefined, PlannedClass>;
  /** By embeddable, then by how its properties read. */
  variants: Map<Entity, Map<string, Variant>>;
  /** The embeddables that need a class for each use. Not known during the first pass. */
  split?: Set<Entity>;
}

/** Writes every class. What all subclasses say alike goes into their superclass, and the rest stays with each. */
export function classFiles(plan: Plan): ClassFile[] {
  const all = [...plan.classes.values()];
  const assembly: Assembly = {
    plan,
    guard: importGuard(plan),
    templates: new Map(all.map((planned) => [planned.mapped.entity, planned])),
    variants: new Map(),
  };
  // An embeddable's class has its plain name only if all uses agree, which a first pass over them finds out.
  const stored = all.filter(({ mapped }) => mapped.role !== 'template');
  for (const owner of stored)
    writeMembers(
      assembly,
      owner,
      owner.members.filter((member) => isKind(member, 'embedded')),
      [],
    );
  const split = new Set(
    [...assembly.variants].filter(([, uses]) => uses.size > 1).map(([embeddable]) => embeddable),
  );
  const final: Assembly = { ...assembly, variants: new Map(), split };

  const written = new Map(stored.map((owner) => [owner, writeMembers(final, owner, owner.members, [])]));
  return shareProperties(plan, written, final.variants, (template) =>
    writeMembers(final, template, template.members, []),
  );
}

function writeMembers(
  assembly: Assembly,
  owner: PlannedClass,
  members: readonly Member[],
  within: Site['within'],
): Written[] {
  const { plan, guard } = assembly;
  return members.map((member) => {
    const { property, name, declaredBy } = member;
    const site: Site = {
      plan,
      owner,
      within,
      imports: new Imports(),
      typeImports: new Imports(),
      mustNotImport: (target) => guard(owner, declaredBy, target),
    };
    const embeddable = isKind(member, 'embedded')
      ? embeddableFor(assembly, owner, member, within)
      : undefined;
    if (embeddable)
      site.typeImports.type(
        site.imports.value(embeddable.name, importPath(plan, embeddable)),
        importPath(plan, embeddable),
      );
    const own = plan.dialect.member(site, member, embeddable);
    const validators = property.kind === 'column' ? validatorDecorators(site, property, own.type) : [];
    const source: PropertySource = {
      name,
      doc: property.description,
      mark: '!',
      ...own,
      decorators: [...own.decorators, ...validators],
      imports: [...site.imports.list, ...site.typeImports.list],
      typeImports: site.typeImports.list,
    };
    plan.written.set(source, member);
    return { declaredBy, source };
  });
}

function embeddableFor(
  assembly: Assembly,
  owner: PlannedClass,
  member: Member<EmbeddedProperty>,
  within: Site['within'],
): Named {
  const { plan, variants, templates, split } = assembly;
  const { embeddable } = member.property;
  const written = writeMembers(assembly, owner, member.members, [...within, member]);
  const uses = variants.get(embeddable) ?? new Map<string, Variant>();
  const key = JSON.stringify(written.map(({ source }) => source));
  let variant = uses.get(key);
  if (!variant) {
    const plain = templates.get(embeddable) ?? owner;
    const role = [...within, member].map(({ name }) => pascalCase(name)).join('');
    const wanted = role.endsWith(plain.name) ? role : role + plain.name;
    const named = !split
      ? { name: `${plain.name}${uses.size}`, file: '' }
      : split.has(embeddable)
        ? nameClass(plan, plan.classNames.has(wanted) ? owner.name + wanted : wanted, 'Value')
        : plain;
    variant = { named, written };
    variants.set(embeddable, uses.set(key, variant));
  }
  return variant.named;
}
