import type { Entity, Id } from '../../diagram';
import { Imports, type ClassSource, type PropertySource } from '../../print/typescript/source-file';
import { importPath, type Named, type Plan, type PlannedClass } from './plan';
import { nameClass } from './plan-classes';

// Each table's class is first written whole. A superclass's member often reads the same in all of them and moves
// up. Where it does not, because a constraint's name or a column differs, the superclass declares it abstract.

export interface Written {
  declaredBy?: Entity;
  source: PropertySource;
}

/** One way in which an embeddable is written; its uses share a class as long as they read the same. */
export interface Variant {
  named: Named;
  written: Written[];
}

export interface ClassFile extends Named {
  origin: Id;
  source: ClassSource;
  /** Whether it goes in the ORM's list of entities. */
  listed: boolean;
}

/** A class that stores the members of the superclasses in `bases`. */
interface Leaf {
  named: Named;
  entity?: Entity;
  bases: Entity[];
  written: Written[];
  planned?: PlannedClass;
  parts: Pick<ClassSource, 'decorators' | 'epilogue' | 'imports'> & { leading?: PropertySource[] };
}

export function shareProperties(
  plan: Plan,
  entities: ReadonlyMap<PlannedClass, Written[]>,
  variants: ReadonlyMap<Entity, ReadonlyMap<string, Variant>>,
  writeUnused: (template: PlannedClass) => Written[],
): ClassFile[] {
  const all = [...plan.classes.values()];
  const classOf = new Map(all.map((planned) => [planned.mapped.entity, planned]));
  const leaves = Array.from(entities, ([planned, written]): Leaf => {
    const imports = new Imports();
    const parts = { ...plan.dialect.entity(plan, planned, imports), imports: imports.list };
    return {
      named: planned,
      entity: planned.mapped.entity,
      // Both ORMs lose track of a hierarchy that has a class of another kind in the middle.
      bases: planned.parent ? [] : planned.mapped.bases,
      written,
      planned,
      parts,
    };
  });
  // A superclass that nothing extends is written from its own sketch. Those may bring embeddables, so they go first.
  const extendedByLeaf = new Set([...entities.keys()].flatMap(({ mapped }) => mapped.bases));
  const unused = all.filter(
    ({ mapped: { role, entity } }) =>
      role === 'template' && entity && entity.kind !== 'embeddable' && !extendedByLeaf.has(entity),
  );
  const sketches = new Map(unused.map((template) => [template.mapped.entity, writeUnused(template)]));
  for (const [embeddable, uses] of variants) {
    const template = classOf.get(embeddable);
    for (const { named, written } of uses.values()) {
      const imports = new Imports();
      const parts = { decorators: plan.dialect.embeddable({ plan, imports }, false), imports: imports.list };
      const bases = [...(template?.mapped.bases ?? []), ...(named === template ? [] : [embeddable])];
      leaves.push({ named, entity: embeddable, bases, written, parts });
    }
  }

  const users = new Map<Entity, Leaf[]>();
  for (const leaf of leaves)
    for (const base of leaf.bases) users.set(base, [...(users.get(base) ?? []), leaf]);
  const superclassNames = new Map<Entity | undefined, Named>();
  const files: ClassFile[] = [];
  const superclasses = all.filter(
    ({ mapped: { entity } }) => entity && (users.has(entity) || sketches.has(entity)),
  );

  const shared = superclasses.flatMap((planned) => {
    const { entity } = planned.mapped;
    if (!entity) return [];
    const itself = leaves.find((leaf) => leaf.named === planned);
    const sharers = [...(itself ? [itself] : []), ...(users.get(entity) ?? [])];
    if (itself && passesOnWhole(itself, sharers)) {
      for (const leaf of sharers.slice(1))
        leaf.written = leaf.written.filter(
          ({ source }) => !itself.written.some((each) => sameSource(each.source, source)),
        );
      superclassNames.set(entity, planned);
      return [];
    }
    // A concrete class would pass on its table's own indexes and names too, so its members go in a class above it.
    const named = itself ? nameClass(plan, `${planned.name}Base`, 'Class', true) : planned;
    if (itself) itself.bases = [...itself.bases, entity];
    superclassNames.set(entity, named);
    const own = (written: Written[] = []): PropertySource[] =>
      written.filter(({ declaredBy }) => declaredBy === entity).map(({ source }) => source);
    return [
      {
        planned,
        entity,
        named,
        properties: sharers.length > 0 ? takeCommon(entity, sharers) : own(sketches.get(entity)),
      },
    ];
  });

  const extend = (
    imports: Imports,
    bases: readonly Entity[],
    parent: Named | undefined,
  ): string | undefined => {
    const above = (bases.length > 0 ? superclassNames.get(bases.at(-1)) : undefined) ?? parent;
    return above && imports.value(above.name, importPath(plan, above));
  };
  for (const { planned, entity, named, properties } of shared) {
    const imports = new Imports();
    const [user] = users.get(entity) ?? [];
    const inEmbeddable = user !== undefined && !user.planned;
    const decorators = inEmbeddable
      ? plan.dialect.embeddable({ plan, imports }, true)
      : plan.dialect.superclass({ plan, imports });
    const bases = user ? user.bases.slice(0, user.bases.indexOf(entity)) : planned.mapped.bases;
    const above = extend(imports, bases, user?.planned?.parent);
    const source = {
      name: named.name,
      doc: entity.description,
      abstract: true,
      extends: above,
      decorators,
      properties,
      imports: imports.list,
    };
    files.push({ ...named, origin: entity.id, source, listed: false });
  }
  for (const { named, entity, bases, written, planned, parts } of leaves) {
    const imports = new Imports();
    const source: ClassSource = {
      name: named.name,
      doc: planned ? planned.mapped.description : entity?.description,
      abstract: planned?.mapped.entity?.abstract === true && isSuperclassToOrm(plan, planned),
      extends: extend(imports, bases, planned?.parent),
      decorators: parts.decorators,
      epilogue: parts.epilogue,
      properties: [...(parts.leading ?? []), ...written.map(({ source: each }) => each)],
      imports: [...parts.imports, ...imports.list],
    };
    const origin = planned?.mapped.origin ?? entity?.id ?? '';
    files.push({
      name: named.name,
      file: named.file,
      origin,
      source,
      listed: planned !== undefined || plan.dialect.listsEmbeddables,
    });
  }
  return files;
}

function isSuperclassToOrm(plan: Plan, planned: PlannedClass): boolean {
  return planned.mapped.subclasses.some((mapped) => plan.classes.get(mapped)?.parent === planned);
}

const sameSource = (a: PropertySource, b: PropertySource): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Whether subclasses can extend a concrete class as it stands. */
function passesOnWhole(itself: Leaf, sharers: readonly Leaf[]): boolean {
  const { decorators, leading } = itself.parts;
  const isInAll = ({ source }: Written): boolean =>
    sharers.every(({ written }) => written.some((each) => sameSource(each.source, source)));
  return (
    decorators.length === 1 &&
    !leading?.length &&
    itself.written.every((each) => each.declaredBy === itself.entity && isInAll(each))
  );
}

/** Takes out of the subclasses what they all say alike, and declares abstract what they all have in other forms. */
function takeCommon(superclass: Entity, sharers: readonly Leaf[]): PropertySource[] {
  const candidates = sharers[0]?.written.filter(({ declaredBy }) => declaredBy === superclass) ?? [];
  return candidates.flatMap(({ source }) => {
    const forms = sharers.map(({ written }) =>
      written.find((each) => each.declaredBy === superclass && each.source.name === source.name),
    );
    if (forms.every((form) => form && sameSource(form.source, source))) {
      for (const [at, leaf] of sharers.entries())
        leaf.written = leaf.written.filter((each) => each !== forms[at]);
      return [source];
    }
    const sameType = forms.every(
      (form) => form?.source.type === source.type && form.source.mark === source.mark,
    );
    return sameType ? [{ ...source, abstract: true, decorators: [], imports: source.typeImports }] : [];
  });
}
