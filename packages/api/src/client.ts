import type { DiagramKey } from './diagrams';
import {
  PROGRESS_TYPE,
  ROUTES,
  VISITOR_HEADER,
  type BodyOf,
  type ErrorBody,
  type ParamsOf,
  type ProgressLine,
  type ResponseOf,
  type RouteName,
} from './routes';
import type { Progress } from './sandbox';

/** `message` can be shown as it is. `status` is 0 if the server was not reached. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

interface Watching {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export type CallOptions<Name extends RouteName> = Watching &
  ((typeof ROUTES)[Name] extends {
    role: string;
  }
    ? { key: DiagramKey }
    : (typeof ROUTES)[Name] extends { private: true }
      ? { key: Pick<DiagramKey, 'token'> }
      : unknown) &
  (ParamsOf<Name> extends undefined ? unknown : { params: ParamsOf<Name> }) &
  (BodyOf<Name> extends undefined ? unknown : { body: BodyOf<Name> });

export type ApiClient = <Name extends RouteName>(
  name: Name,
  options: CallOptions<Name>,
) => Promise<ResponseOf<Name>>;

/**
 * @example
 * const api = createApiClient();
 * const key = await api('createDiagram', { body: { diagram } });
 * const result = await api('apply', { key, body: { diagram } });
 */
export function createApiClient({
  origin = '',
  visitor,
}: { origin?: string; visitor?: string } = {}): ApiClient {
  return async <Name extends RouteName>(name: Name, options: CallOptions<Name>) => {
    const { key, params, body, signal, onProgress } = options as Watching & {
      key?: DiagramKey;
      params?: Record<string, string>;
      body?: unknown;
    };
    const unreachable = (error: unknown): never => {
      throw signal?.aborted
        ? error
        : new ApiError(0, 'The server cannot be reached. Check that it is running.');
    };
    const { method, path } = ROUTES[name];
    const values: Record<string, string | undefined> = { ...params, id: key?.id };
    const filled = path.replace(/:(\w+)/g, (_, part: string) => encodeURIComponent(values[part] ?? ''));
    const response = await fetch(origin + filled, {
      method,
      signal,
      body: body === undefined ? undefined : JSON.stringify(body),
      headers: {
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...(key && { authorization: `Bearer ${encodeURIComponent(key.token)}` }),
        ...(onProgress && { accept: `${PROGRESS_TYPE}, application/json` }),
        ...(visitor && { [VISITOR_HEADER]: visitor }),
      },
    }).catch(unreachable);
    if (response.body && response.headers.get('content-type') === PROGRESS_TYPE) {
      const last = await lastLine<ResponseOf<Name>>(response.body, onProgress).catch(unreachable);
      if ('result' in last) return last.result;
      throw new ApiError(last.status, last.error.message);
    }
    if (response.ok) return (await response.json()) as ResponseOf<Name>;
    const { message } = (await response.json().catch(() => ({}))) as Partial<ErrorBody>;
    throw new ApiError(response.status, message ?? `The server answered ${response.status}.`);
  };
}

async function lastLine<Result>(
  body: NonNullable<Response['body']>,
  onProgress: Watching['onProgress'],
): Promise<Exclude<ProgressLine<Result>, { progress: Progress }>> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let last: Exclude<ProgressLine<Result>, { progress: Progress }> | undefined;
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split('\n');
    rest = lines.pop() ?? '';
    for (const line of lines.map((text) => JSON.parse(text) as ProgressLine<Result>)) {
      if ('progress' in line) onProgress?.(line.progress);
      else last = line;
    }
  }
  if (!last) throw new Error('The answer was cut short.');
  return last;
}
