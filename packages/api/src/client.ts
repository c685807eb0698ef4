import type { DiagramKey } from './diagrams';
import {
  ROUTES,
  VISITOR_HEADER,
  type BodyOf,
  type ErrorBody,
  type ResponseOf,
  type RouteName,
} from './routes';

/** `message` can be shown as it is. `status` is 0 if the server was not reached. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export type CallOptions<Name extends RouteName> = { signal?: AbortSignal } & ((typeof ROUTES)[Name] extends {
  role: string;
}
  ? { key: DiagramKey }
  : unknown) &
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
    const { key, body, signal } = options as { key?: DiagramKey; body?: unknown; signal?: AbortSignal };
    const { method, path } = ROUTES[name];
    const response = await fetch(origin + path.replace(':id', encodeURIComponent(key?.id ?? '')), {
      method,
      signal,
      body: body === undefined ? undefined : JSON.stringify(body),
      headers: {
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...(key && { authorization: `Bearer ${encodeURIComponent(key.token)}` }),
        ...(visitor && { [VISITOR_HEADER]: visitor }),
      },
    }).catch((error: unknown) => {
      throw signal?.aborted
        ? error
        : new ApiError(0, 'The server cannot be reached. Check that it is running.');
    });
    if (response.ok) return (await response.json()) as ResponseOf<Name>;
    const { message } = (await response.json().catch(() => ({}))) as Partial<ErrorBody>;
    throw new ApiError(response.status, message ?? `The server answered ${response.status}.`);
  };
}
