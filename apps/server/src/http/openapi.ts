import { OPENAPI_PATH, SOCKET_PATH } from '@entiform/api';
import { diagramSchema } from '@entiform/core';
import swagger from '@fastify/swagger';
import type { FastifyInstance } from 'fastify';
import { createJsonSchemaTransform, createJsonSchemaTransformObject } from 'fastify-type-provider-zod';
import * as z from 'zod';

/** Describes the routes that are added after it, from the schemas that check them. */
export async function addOpenApi(app: FastifyInstance, version: string): Promise<void> {
  const schemaRegistry = z.registry<{ id: string }>().add(diagramSchema, { id: 'Diagram' });
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: {
        title: 'Entiform',
        version,
        description: `Live editing is not described here: ${SOCKET_PATH} is a WebSocket that speaks Hocuspocus's protocol.`,
      },
      components: {
        securitySchemes: {
          link: { type: 'http', scheme: 'bearer', description: "The token after the # in a diagram's link" },
        },
      },
    },
    transform: createJsonSchemaTransform({ schemaRegistry }),
    transformObject: createJsonSchemaTransformObject({ schemaRegistry }),
  });
  app.get(OPENAPI_PATH, { schema: { hide: true } }, () => app.swagger());
}
