import type {
  AdviceResult,
  Applied,
  ApplyOptions,
  ApplyResult,
  ExplainRequest,
  ExplainResult,
  FillOptions,
  QueryRequest,
  QueryResult,
  RowRequest,
  RowResult,
} from '@entiform/api';
import { compileWithoutWarnings, type Compilation, type Diagram, type Migration } from '@entiform/core';
import { seedTables } from '@entiform/lab';
import { withClient } from '@entiform/postgres';
import type pg from 'pg';
import { advise } from './advise';
import { apply } from './apply';
import { dropSandbox, sandboxName } from './catalog';
import { designOf, type Design } from './design';
import { sweep } from './housekeeping';
import { DEFAULT_LIMITS, type Limits } from './limits';
import { exclusively } from './locks';
import { explain, query } from './query';
import { rebuild } from './rebuild';
import { rehearse, type RehearsedStep } from './rehearse';
import { SandboxUnavailable } from './sandbox-unavailable';
import type { Site } from './site';
import { status } from './status';
import { tryRow } from './try-row';
import { watched } from './watchdog';
import type { Watching } from './watching';

/** A database and an unprivileged role. */
export interface Sandbox {
  /** Undefined until a diagram has been applied. */
  applied(): Promise<Applied | undefined>;
  /** Migrates it to the diagram's schema, keeping its rows, or changes nothing. An empty one is built. */
  apply(diagram: Diagram, options?: ApplyOptions, watching?: Watching): Promise<ApplyResult>;
  /** Replaces all that it holds with the diagram's schema, or changes nothing. */
  rebuild(diagram: Diagram, watching?: Watching): Promise<ApplyResult>;
  /** The same, with test data. */
  fill(diagram: Diagram, options: FillOptions, watching?: Watching): Promise<ApplyResult>;
  query(request: QueryRequest, watching?: Watching): Promise<QueryResult>;
  explain(request: ExplainRequest, watching?: Watching): Promise<ExplainResult>;
  advise(diagram: Diagram, request: QueryRequest, watching?: Watching): Promise<AdviceResult>;
  tryRow(diagram: Diagram, request: RowRequest, watching?: Watching): Promise<RowResult>;
  /** Runs a script's steps on it, after which it no longer holds the diagram that it was built from. */
  rehearse(migration: Migration, onStep: (step: RehearsedStep) => void): Promise<boolean>;
  /** Lends its role's connection, under the limits of a build. */
  read<T>(work: (client: pg.Client) => Promise<T>): Promise<T>;
  drop(): Promise<void>;
}

/** The sandboxes of one cluster. */
export class Sandboxes {
  readonly #clusterUrl: () => Promise<string>;
  readonly #limits: Limits;
  readonly #requests = new Set<{ name: string }>();

  /** `clusterUrl` is asked at each use, so it can start the cluster. Its role must create roles and databases. */
  constructor(clusterUrl: () => Promise<string>, limits: Partial<Limits> = {}) {
    this.#clusterUrl = clusterUrl;
    this.#limits = { ...DEFAULT_LIMITS, ...limits };
  }

  /** The sandbox of a diagram's editors, or of one of its visitors. Any text will do for either. */
  get(owner: string, visitor?: string): Sandbox {
    const name = sandboxName(owner, visitor);
    const at = <T>(work: (site: Site) => Promise<T>): Promise<T> => this.#at(name, owner, work);
    const build = async (
      diagram: Diagram,
      work: (site: Site, design: Design) => Promise<ApplyResult>,
      filling?: FillOptions,
    ): Promise<ApplyResult> => {
      const compilation = compileWithoutWarnings(diagram);
      const blocked =
        lintBlock(compilation) ?? (filling && sizeBlock(diagram, compilation, filling, this.#limits));
      return (
        blocked ?? at((site) => exclusively(site, 'build', () => work(site, designOf(diagram, compilation))))
      );
    };
    return {
      applied: () => at(status),
      apply: (diagram, options = {}, watching = {}) =>
        build(diagram, (site, design) => apply(site, design, options, watching)),
      rebuild: (diagram, watching = {}) => build(diagram, (site, design) => rebuild(site, design, watching)),
      fill: (diagram, options, watching = {}) =>
        build(diagram, (site, design) => rebuild(site, design, watching, options), options),
      query: (request, watching = {}) => at((site) => query(site, request, watching)),
      explain: (request, watching = {}) => at((site) => explain(site, request, watching)),
      advise: (diagram, request, watching = {}) =>
        at((site) => advise(site, compileWithoutWarnings(diagram), request, watching)),
      tryRow: (diagram, request, watching = {}) =>
        at((site) => tryRow(site, compileWithoutWarnings(diagram).schema, request, watching)),
      rehearse: (migration, onStep) => at((site) => rehearse(site, migration, onStep)),
      read: (work) =>
        at((site) => watched(site, { database: name, milliseconds: site.limits.applyMs }, work)),
      drop: () => at(dropSandbox),
    };
  }

  /** Removes idle and orphaned sandboxes. `living` says which of some diagrams still exist. */
  async sweep(living: (owners: string[]) => Promise<string[]>): Promise<void> {
    const url = await this.#clusterUrl();
    await withClient(url, (admin) => sweep({ admin, url, limits: this.#limits }, living));
  }

  /** Counts `work` as a request to a sandbox, though another thread's `Sandboxes` carries it out. */
  admit<T>(owner: string, visitor: string | undefined, work: () => Promise<T>): Promise<T> {
    return this.#admit(sandboxName(owner, visitor), work);
  }

  #at<T>(name: string, owner: string, work: (site: Site) => Promise<T>): Promise<T> {
    return this.#admit(name, async () => {
      try {
        const url = await this.#clusterUrl();
        return await withClient(url, (admin) => work({ name, owner, admin, url, limits: this.#limits }));
      } catch (cause) {
        throw new SandboxUnavailable(
          "The sandbox database is not available. Try again; the server's log says why.",
          { cause },
        );
      }
    });
  }

  async #admit<T>(name: string, work: () => Promise<T>): Promise<T> {
    const limits = this.#limits;
    if ([...this.#requests].filter((other) => other.name === name).length >= limits.requestsPerSandbox) {
      throw new SandboxUnavailable(
        'This sandbox is busy with other statements. Cancel one, or try again shortly.',
      );
    }
    if (this.#requests.size >= limits.requests) {
      throw new SandboxUnavailable('The sandbox server is busy. Try again shortly.');
    }
    const request = { name };
    this.#requests.add(request);
    try {
      return await work();
    } finally {
      this.#requests.delete(request);
    }
  }
}

function lintBlock({ diagnostics }: Compilation): ApplyResult | undefined {
  const problems = diagnostics.map(({ message, element }) => ({ message, element }));
  return problems.length > 0 ? { outcome: 'blocked', problems } : undefined;
}

function sizeBlock(
  diagram: Diagram,
  compilation: Compilation,
  { rows }: FillOptions,
  { fillRows }: Limits,
): ApplyResult | undefined {
  const tables = seedTables(diagram, compilation, rows).sort((a, b) => b.rows - a.rows);
  const total = tables.reduce((sum, table) => sum + table.rows, 0);
  const message = `That makes ${total.toLocaleString('en')} rows, and a sandbox takes ${fillRows.toLocaleString('en')}. Ask for fewer.`;
  return total > fillRows
    ? { outcome: 'blocked', problems: [{ message, element: tables[0]?.table.origin ?? '' }] }
    : undefined;
}
