import { MAX_MESSAGE_BYTES, type ErrorBody } from '@entiform/api';
import { SandboxUnavailable } from '@entiform/sandbox';
import Fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import type { Config } from '../config';
import { StoreError } from '../store/store';
import { addGuards } from './guards';

const ISSUES_SHOWN = 3;

/** Fastify with logging, validation, guards and error replies, and no routes yet. Logs hold no header or body. */
export function createApp(config: Config): FastifyInstance {
  const app = Fastify({
    logger: { level: config.logLevel, stream: process.stderr },
    bodyLimit: MAX_MESSAGE_BYTES,
    forceCloseConnections: true,
  });
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.removeContentTypeParser('text/plain');
  addGuards(app, config);
  app.setErrorHandler((error: FastifyError, request, reply) => {
    const [status, message] = answerTo(error);
    if (status >= 500) request.log.error({ err: error }, 'Request failed');
    return reply.code(status).send({ message } satisfies ErrorBody);
  });
  return app;
}

function answerTo(error: FastifyError): [status: number, message: string] {
  const { statusCode = 500, message, validation } = error;
  if (error instanceof StoreError || error instanceof SandboxUnavailable) return [503, message];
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
