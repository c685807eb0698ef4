import { MAX_MESSAGE_BYTES } from '@entiform/api';
import Fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod';
import type { Config } from '../config';
import { answerTo } from './error-answer';
import { addGuards } from './guards';
import { loggerOptions } from './log';

/** Fastify with logging, validation, guards and error replies, and no routes yet. */
export function createApp(config: Config): FastifyInstance {
  const app = Fastify({
    logger: loggerOptions(config.logLevel),
    trustProxy: config.trustedProxies ?? false,
    bodyLimit: MAX_MESSAGE_BYTES,
    // For receiving a request. Fastify's default is to wait for ever.
    requestTimeout: 10 * 60 * 1000,
    forceCloseConnections: true,
  });
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.removeContentTypeParser('text/plain');
  const parseJson = app.getDefaultJsonParser('error', 'error');
  app.addContentTypeParser<Buffer>('application/json', { parseAs: 'buffer' }, (request, body, done) => {
    if ('rawBody' in request.routeOptions.config) done(null, body);
    else void parseJson(request, body.toString(), done);
  });
  addGuards(app, config);
  app.setErrorHandler((error: FastifyError, request, reply) => {
    const { status, error: body } = answerTo(error, request.log);
    // Node lets go of a socket that asks for an upgrade. Left open, it would hold up the shutdown.
    if (request.headers.upgrade) {
      reply.header('connection', 'close').raw.once('finish', () => request.raw.socket.destroySoon());
    }
    return reply.code(status).send(body);
  });
  return app;
}
