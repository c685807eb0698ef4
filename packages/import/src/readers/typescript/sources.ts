import ts from 'typescript';
import type { Findings, Subject } from '../../code/findings';
import type { ReaderOptions } from '../../reading/reader';
import { placeAt, type TextFile } from '../../reading/text-file';
import { Evaluator } from './evaluator';
import { Modules } from './modules';
import { SourceClasses, type Guesser, type SourceClass } from './source-classes';
import { is, type Call, type Value } from './values';

/** How one ORM's entities are written. */
export interface Dialect {
  /** Most of a source folder is no entity, and is parsed only if an entity names something in it. */
  worthParsing: RegExp;
  /** The names of the calls that declare an entity with no decorators. */
  schemaCalls: string[];
  readSchema: (call: Call, subject: Subject, sources: Sources) => SourceClass | undefined;
  guess?: Guesser;
}

export const wholeFile = ({ path }: TextFile): Subject => ({
  place: { file: path, line: 1, column: 1 },
  label: 'The whole file',
});

/** The classes and schema objects of a set of files. */
export class Sources {
  readonly modules: Modules;
  readonly evaluator: Evaluator;
  /** The files that may declare an entity. */
  readonly wanted: TextFile[];
  readonly #classes: SourceClasses;
  readonly #schemas = new Map<Call, SourceClass | undefined>();
  readonly #dialect: Dialect;

  constructor(files: readonly TextFile[], findings: Findings, dialect: Dialect) {
    this.modules = new Modules(files, findings);
    this.evaluator = new Evaluator(this.modules);
    this.wanted = files.filter(({ text }) => dialect.worthParsing.test(text));
    this.#classes = new SourceClasses(this.evaluator, findings, dialect.guess);
    this.#dialect = dialect;
  }

  /** The class that a value stands for. A schema object is read when it is first asked for with its place. */
  classOf(value: Value, subject?: Subject): SourceClass | undefined {
    if (!is(value, 'call') || !this.#dialect.schemaCalls.includes(value.name))
      return is(value, 'class') ? this.#classes.read(value) : undefined;
    if (!this.#schemas.has(value) && subject)
      this.#schemas.set(value, this.#dialect.readSchema(value, subject, this));
    return this.#schemas.get(value);
  }

  /** The classes with this decorator that lie inside a function, where nothing has led to them. */
  unreached(decorator: string): Subject[] {
    return this.wanted.flatMap((file) => {
      const nodes: ts.Node[] = this.modules
        .parse(file)
        .statements.filter(
          (each) => !ts.isClassDeclaration(each) && each.getText().includes(`@${decorator}`),
        );
      // The list grows as it is walked.
      for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
      return nodes
        .filter(ts.isClassLike)
        .filter(
          (node) =>
            !this.#classes.hasRead(node) &&
            ts.getDecorators(node)?.some((each) => each.getText().startsWith(`@${decorator}(`)),
        )
        .map(({ name, pos }) => ({
          place: placeAt(file, name?.getStart() ?? pos),
          label: `class ${name?.text ?? ''}`,
        }));
    });
  }

  /** Every decorated class and schema object at the top of a file. */
  declared(onProgress: ReaderOptions['onProgress']): SourceClass[] {
    return this.wanted.flatMap((file, at) => {
      onProgress({ file: file.path, fraction: (0.9 * at) / this.wanted.length });
      const scope = this.evaluator.scopeOf(file);
      return this.modules.parse(file).statements.flatMap((statement) => {
        const isClass = ts.isClassDeclaration(statement) && ts.getDecorators(statement) !== undefined;
        const names = isClass
          ? [statement.name?.text ?? 'default']
          : ts.isVariableStatement(statement)
            ? statement.declarationList.declarations.map((each) => each.name.getText())
            : ts.isExportAssignment(statement)
              ? ['default']
              : [];
        const subject = { place: placeAt(file, statement.getStart()), label: '' };
        const isWanted =
          isClass || this.#dialect.schemaCalls.some((call) => statement.getText().includes(call));
        return (isWanted ? names : []).flatMap(
          (each) => this.classOf(this.evaluator.named(each, scope), subject) ?? [],
        );
      });
    });
  }
}
