import { MAX_MESSAGE_BYTES, type ErrorBody } from '@entiform/api';
import { SandboxUnavailable } from '@entiform/sandbox';
import type { FastifyBaseLogger, FastifyError } from 'fastify';
import { StoreError } from '../store/store';
import { HttpError } from './http-error';

const ISSUES_SHOWN = 3;

/** What the caller is told of a failure. The server's own are logged. */
export function answerTo(error: FastifyError, log: FastifyBaseLogger): { status: number; error: ErrorBody } {
  const [status, message] = describe(error);
  if (status >= 500 && !(error instanceof HttpError)) log.error({ err: error }, 'Request failed');
  return { status, error: { message } };
}

function describe(error: FastifyError): [status: number, message: string] {
  const { statusCode = 500, message, validation } = error;
  if (error instanceof StoreError || error instanceof SandboxUnavailable) return [503, message];
  if (error instanceof HttpError) return [statusCode, message];
  if (statusCode === 413) return [413, `The request is larger than ${MAX_MESSAGE_BYTES / 1024 / 1024} MB.`];
  if (validation) {
    const issues = validation
      .slice(0, ISSUES_SHOWN)
      .map((issue) => `${issue.instancePath}: ${issue.message ?? ''}`);
    return [400, `The request is not valid. ${issues.join('; ')}`];
  }
  return statusCode < 500
    ? [statusCode, message]
    : [500, "Something went wrong. The server's log has the details."];
}
