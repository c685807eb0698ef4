import { MAX_MESSAGE_BYTES, type ErrorBody } from '@entiform/api';
import { SandboxUnavailable } from '@entiform/sandbox';
import type { FastifyBaseLogger, FastifyError } from 'fastify';
import { NoRoom } from '../store/quota';
import { StoreError } from '../store/store';
import { JobError } from '../work/job';
import { notValid } from '../work/read-body';
import { HttpError } from './http-error';

/** What the caller is told of a failure. The server's own are logged. */
export function answerTo(error: FastifyError, log: FastifyBaseLogger): { status: number; error: ErrorBody } {
  const [status, message] = describe(error);
  if (error instanceof NoRoom) log.warn(message);
  else if (status >= 500 && !(error instanceof HttpError)) log.error({ err: error }, 'Request failed');
  return { status, error: { message } };
}

function describe(error: FastifyError): [status: number, message: string] {
  const { statusCode = 500, message, validation } = error;
  if (error instanceof StoreError || error instanceof SandboxUnavailable) return [503, message];
  if (error instanceof HttpError || error instanceof JobError) return [statusCode, message];
  if (error instanceof NoRoom) return [507, message];
  if (statusCode === 413) return [413, `The request is larger than ${MAX_MESSAGE_BYTES / 1024 / 1024} MB.`];
  if (validation) return [400, notValid(validation)];
  return statusCode < 500
    ? [statusCode, message]
    : [500, "Something went wrong. The server's log has the details."];
}
