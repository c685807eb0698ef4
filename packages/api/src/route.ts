import { diagramSchema } from '@entiform/core';
import * as z from 'zod';
import type { Role } from './diagrams';

export interface Route {
  method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  path: string;
  /** The least role that may call it, shown by `Authorization: Bearer <token>` for the diagram `:id`. */
  role?: Role;
  /** Only for whoever started the server, shown by the token of its private link. */
  private?: true;
  /** Where the server has a sign-in, the caller needs one. */
  signedIn?: true;
  body?: z.ZodType;
  response: z.ZodType;
}

export const DIAGRAM = '/api/diagrams/:id';
export const withDiagram = z.object({ diagram: diagramSchema });
