import type { Findings } from '../../code/findings';
import type { TextFile } from '../../reading/text-file';
import { parseJava } from './parse-java';
import { simpleName, type JavaClass, type JavaType } from './syntax';

const DECLARED_NAME = /\b(?:class|enum|interface|record)\s+([\p{L}\p{N}_$]+)/gu;

/** Base classes of frameworks, which a project uses without having their source. */
const LIBRARY: TextFile = {
  path: 'the framework',
  text: `
    @MappedSuperclass class AbstractPersistable<K> { @Id @GeneratedValue K id; }
    @MappedSuperclass class AbstractAuditable<U, K> extends AbstractPersistable<K> {
      @ManyToOne U createdBy; java.util.Date createdDate; @ManyToOne U lastModifiedBy; java.util.Date lastModifiedDate;
    }
    @MappedSuperclass class PanacheEntity { @Id @GeneratedValue Long id; }
    class PanacheEntityBase {} class AbstractAggregateRoot<A> {} class RepresentationModel<A> {} class Object {}`,
};

/** Finds classes as the compiler would. A file is parsed only when something asks for a name that it declares. */
export class ClassPath {
  readonly #findings: Findings;
  readonly #filesByName = new Map<string, Set<TextFile>>();
  readonly #parsed = new Map<TextFile, JavaClass[]>();

  constructor(files: readonly TextFile[], findings: Findings) {
    this.#findings = findings;
    for (const file of [...files, LIBRARY]) {
      for (const [, name = ''] of file.text.matchAll(DECLARED_NAME)) {
        this.#filesByName.set(name, (this.#filesByName.get(name) ?? new Set()).add(file));
      }
    }
  }

  /** Every class in a file, the nested ones too. */
  classesIn(file: TextFile): JavaClass[] {
    const withNested = (each: JavaClass): JavaClass[] => [each, ...each.nested.flatMap(withNested)];
    const classes = this.#parsed.get(file) ?? parseJava(file, this.#findings).flatMap(withNested);
    this.#parsed.set(file, classes);
    return classes;
  }

  isParsed(file: TextFile): boolean {
    return this.#parsed.has(file);
  }

  classOf({ name, scope, dimensions }: JavaType): JavaClass | undefined {
    return dimensions === 0 ? this.find(name, scope) : undefined;
  }

  find(name: string, scope: JavaClass): JavaClass | undefined {
    const last = simpleName(name);
    const named = [...(this.#filesByName.get(last) ?? [])]
      .flatMap((file) => this.classesIn(file))
      .filter((each) => each.name === last);
    const exactly = (qualified: string): JavaClass | undefined =>
      named.find(({ qualifiedName }) => qualifiedName === qualified);
    for (let at: JavaClass | undefined = scope; at; at = at.outer) {
      const inner = exactly(`${at.qualifiedName}.${name}`);
      if (inner) return inner;
    }
    const { imports, packageName } = scope.unit;
    const [first = ''] = name.split('.');
    const imported = imports.find((each) => simpleName(each) === first);
    // Pasted classes often come without their package lines.
    const loose = named.filter(({ qualifiedName }) => `.${qualifiedName}`.endsWith(`.${name}`));
    if (imported)
      return (
        exactly(imported + name.slice(first.length)) ??
        (/^javax?\./.test(imported) ? undefined : loose.find(({ unit }) => unit.packageName === ''))
      );
    const prefixes = [
      packageName && `${packageName}.`,
      '',
      ...imports.flatMap((each) => (each.endsWith('.*') ? each.slice(0, -1) : [])),
    ];
    return prefixes.map((prefix) => exactly(prefix + name)).find(Boolean) ?? loose[0];
  }
}
