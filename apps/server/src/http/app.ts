import { MAX_MESSAGE_BYTES } from '@entiform/api';
import Fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import type { Config } from '../config';
import { answerTo } from './error-answer';
import { addGuards } from './guards';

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
    const { status, error: body } = answerTo(error, request.log);
    return reply.code(status).send(body);
  });
  return app;
}
