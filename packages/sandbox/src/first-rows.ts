import type pg from 'pg';

type Row = (string | null)[];

export interface FirstRows {
  command: string;
  rowCount: number;
  columns: string[];
  rows: Row[];
  truncated: boolean;
}

/** One statement's exchange with the server. pg's own query fetches every row; this one asks once and lets go. */
class FirstRowsQuery implements pg.Submittable {
  readonly #result: FirstRows = { command: 'SELECT', rowCount: 0, columns: [], rows: [], truncated: false };

  constructor(
    private readonly request: { text: string; limit: number },
    private readonly resolve: (result: FirstRows) => void,
    readonly handleError: (error: Error) => void,
  ) {}

  submit(connection: pg.Connection): void {
    const { text, limit } = this.request;
    connection.parse({ name: '', text, types: [] }, true);
    connection.bind({}, true);
    connection.describe({ type: 'P', name: '' }, true);
    connection.execute({ rows: String(limit + 1) }, true);
    connection.sync();
  }

  handleRowDescription({ fields }: { fields: { name: string }[] }): void {
    this.#result.columns = fields.map(({ name }) => name);
  }

  handleDataRow({ fields }: { fields: Row }): void {
    if (this.#result.rows.length === this.request.limit) this.#result.truncated = true;
    else this.#result.rowCount = this.#result.rows.push(fields);
  }

  handleCommandComplete({ text }: { text: string }): void {
    const [, command = text, count] = /^(\D+?)(?: \d+)*? (\d+)$/.exec(text) ?? [];
    this.#result.command = command;
    if (count !== undefined) this.#result.rowCount = Number(count);
  }

  handleCopyInResponse(connection: pg.Connection & { sendCopyFail(reason: string): void }): void {
    connection.sendCopyFail('there is no input here; use INSERT');
    connection.sync();
  }

  handleCopyData({ chunk }: { chunk: Buffer }): void {
    this.#result.columns = ['line'];
    this.handleDataRow({ fields: [chunk.toString().replace(/\n$/, '')] });
  }

  handlePortalSuspended(): void {
    this.#result.truncated = true;
  }

  handleEmptyQuery(): void {
    this.#result.command = '';
  }

  handleReadyForQuery(): void {
    this.resolve(this.#result);
  }
}

/** Runs one statement and reads at most `limit` rows, as text. A write is carried out in full all the same. */
export function firstRows(client: pg.Client, text: string, limit: number): Promise<FirstRows> {
  return new Promise((resolve, reject) => {
    client.query(new FirstRowsQuery({ text, limit }, resolve, reject));
  });
}
