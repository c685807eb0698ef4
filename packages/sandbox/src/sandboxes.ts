import type {
  Applied,
  ApplyResult,
  ExplainRequest,
  ExplainResult,
  QueryRequest,
  QueryResult,
} from '@entiform/api';
import { compile, ddlStatements, type Diagram } from '@entiform/core';
import { withClient } from '@entiform/postgres';
import { apply } from './apply';
import { dropSandbox, readApplied, sandboxName, type Site } from './catalog';
import { DEFAULT_LIMITS, type Limits } from './limits';
import { explain, query } from './query';
import { SandboxUnavailable } from './sandbox-unavailable';

/** A database and an unprivileged role. Aborting a signal ends the statement in PostgreSQL. */
export interface Sandbox {
  /** Undefined until a diagram has been applied. */
  applied(): Promise<Applied | undefined>;
  /** Replaces all that it holds with the diagram's schema, or changes nothing. */
  apply(diagram: Diagram, signal?: AbortSignal): Promise<ApplyResult>;
  query(request: QueryRequest, signal?: AbortSignal): Promise<QueryResult>;
  explain(request: ExplainRequest, signal?: AbortSignal): Promise<ExplainResult>;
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

  /** Any text will do as a key; only its hash reaches the cluster. */
  get(key: string): Sandbox {
    const name = sandboxName(key);
    return {
      applied: () => this.#at(name, readApplied),
      apply: async (diagram, signal) => {
        const { schema, diagnostics } = compile(diagram);
        const errors = diagnostics.filter(({ severity }) => severity === 'error');
        if (errors.length === 0) return this.#at(name, (site) => apply(site, ddlStatements(schema), signal));
        return { outcome: 'blocked', problems: errors.map(({ message, element }) => ({ message, element })) };
      },
      query: (request, signal) => this.#at(name, (site) => query(site, request, signal)),
      explain: (request, signal) => this.#at(name, (site) => explain(site, request, signal)),
      drop: () => this.#at(name, dropSandbox),
    };
  }

  async #at<T>(name: string, work: (site: Site) => Promise<T>): Promise<T> {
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
      const url = await this.#clusterUrl();
      return await withClient(url, (admin) => work({ name, admin, url, limits }));
    } catch (cause) {
      throw new SandboxUnavailable(
        "The sandbox database is not available. Try again; the server's log says why.",
        { cause },
      );
    } finally {
      this.#requests.delete(request);
    }
  }
}
