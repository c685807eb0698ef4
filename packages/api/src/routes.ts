import * as z from 'zod';
import {
  createdDiagramSchema,
  diagramKeySchema,
  diagramSummarySchema,
  linksSchema,
  serverInfoSchema,
  sharedRoleSchema,
  storedDiagramSchema,
} from './diagrams';
import { PROJECT_ROUTES } from './project';
import { DIAGRAM, withDiagram, type Route } from './route';
import type { Progress } from './sandbox';
import { SANDBOX_ROUTES } from './sandbox-routes';
import { versionSchema } from './versions';

const name = z.string().trim().min(1).max(500);
const named = z.object({ name });
const forLink = z.object({ role: sharedRoleSchema });

/** Every HTTP route. The server registers exactly these, and the client is typed from them. */
export const ROUTES = {
  /** Fails when the store does. Redis, where there is one, may be down without harm. */
  health: {
    method: 'GET',
    path: '/api/health',
    response: z.object({ status: z.literal('ok'), redis: z.enum(['up', 'down']).optional() }),
  },
  serverInfo: { method: 'GET', path: '/api/server', response: serverInfoSchema },
  signOut: { method: 'POST', path: '/api/sign-out', response: z.object({}) },

  createDiagram: {
    method: 'POST',
    path: '/api/diagrams',
    signedIn: true,
    body: withDiagram,
    response: createdDiagramSchema,
  },
  /** The browser keeps the list of its diagrams. This describes those whose tokens still hold, newest first. */
  lookUpDiagrams: {
    method: 'POST',
    path: '/api/diagrams/lookup',
    body: z.object({ keys: z.array(diagramKeySchema).max(5000) }),
    response: z.object({ diagrams: z.array(diagramSummarySchema) }),
  },
  /** Those whose links the signed-in caller has used, and that still hold. */
  listMyDiagrams: {
    method: 'GET',
    path: '/api/diagrams',
    response: z.object({ diagrams: z.array(diagramSummarySchema) }),
  },
  /** Takes it off that list. */
  forgetDiagram: { method: 'DELETE', path: `${DIAGRAM}/mine`, role: 'view', response: z.object({}) },
  getDiagram: { method: 'GET', path: DIAGRAM, role: 'view', response: diagramSummarySchema },
  getContent: { method: 'GET', path: `${DIAGRAM}/content`, role: 'view', response: withDiagram },
  renameDiagram: {
    method: 'PATCH',
    path: DIAGRAM,
    role: 'edit',
    body: named,
    response: diagramSummarySchema,
  },
  duplicateDiagram: {
    method: 'POST',
    path: `${DIAGRAM}/duplicate`,
    role: 'view',
    signedIn: true,
    body: named.partial(),
    response: createdDiagramSchema,
  },
  deleteDiagram: { method: 'DELETE', path: DIAGRAM, role: 'owner', response: diagramSummarySchema },
  restoreDiagram: {
    method: 'POST',
    path: `${DIAGRAM}/restore`,
    role: 'owner',
    response: diagramSummarySchema,
  },

  getLinks: { method: 'GET', path: `${DIAGRAM}/links`, role: 'view', response: linksSchema },
  setAudience: {
    method: 'PATCH',
    path: `${DIAGRAM}/links`,
    role: 'owner',
    signedIn: true,
    body: z.object({ signedInOnly: z.boolean() }),
    response: diagramSummarySchema,
  },
  renewLink: {
    method: 'POST',
    path: `${DIAGRAM}/links/renew`,
    role: 'owner',
    body: forLink,
    response: linksSchema,
  },
  revokeLink: {
    method: 'POST',
    path: `${DIAGRAM}/links/revoke`,
    role: 'owner',
    body: forLink,
    response: linksSchema,
  },
  /** The old owner link stops working when the new one is first used. The new token is given this once. */
  renewOwnerLink: {
    method: 'POST',
    path: `${DIAGRAM}/links/owner`,
    role: 'owner',
    response: diagramKeySchema,
  },

  listAllDiagrams: {
    method: 'GET',
    path: '/api/private/diagrams',
    private: true,
    response: z.object({ diagrams: z.array(storedDiagramSchema) }),
  },
  /** As `renewOwnerLink`, and a deleted diagram is restored. */
  recoverDiagram: {
    method: 'POST',
    path: '/api/private/recover',
    private: true,
    body: diagramKeySchema.pick({ id: true }),
    response: diagramKeySchema,
  },

  /** Newest first. */
  listVersions: {
    method: 'GET',
    path: `${DIAGRAM}/versions`,
    role: 'edit',
    response: z.object({ versions: z.array(versionSchema) }),
  },
  getVersion: { method: 'GET', path: `${DIAGRAM}/versions/:version`, role: 'edit', response: withDiagram },
  /** Of the given diagram, or else of the present one. With no name and nothing new, the answer is the newest version. */
  createVersion: {
    method: 'POST',
    path: `${DIAGRAM}/versions`,
    role: 'edit',
    body: withDiagram.extend({ name }).partial(),
    response: versionSchema,
  },
  nameVersion: {
    method: 'PATCH',
    path: `${DIAGRAM}/versions/:version`,
    role: 'edit',
    body: z.object({ name: name.nullable() }),
    response: versionSchema,
  },

  ...PROJECT_ROUTES,
  ...SANDBOX_ROUTES,
} as const satisfies Record<string, Route>;

export type RouteName = keyof typeof ROUTES;
export type BodyOf<Name extends RouteName> = (typeof ROUTES)[Name] extends { body: infer Body }
  ? z.infer<Body>
  : undefined;
/** What a route's path names besides the diagram. */
export type ParamsOf<Name extends RouteName> = (typeof ROUTES)[Name]['path'] extends `${string}:version`
  ? { version: string }
  : undefined;
export type ResponseOf<Name extends RouteName> = z.infer<(typeof ROUTES)[Name]['response']>;

/** Editors share the diagram's sandbox. Each viewer has their own, told apart by any lasting id in this header. */
export const VISITOR_HEADER = 'x-entiform-visitor';

/** The body of every response whose status is not 200. */
export const errorBodySchema = z.object({ message: z.string() });
export type ErrorBody = z.infer<typeof errorBodySchema>;

/** Where the server describes `ROUTES`. */
export const OPENAPI_PATH = '/api/openapi.json';

/** A caller who accepts this type may get lines of JSON: any number with `progress`, then one with the outcome. */
export const PROGRESS_TYPE = 'application/x-ndjson';
export type ProgressLine<Result> =
  { progress: Progress } | { result: Result } | { status: number; error: ErrorBody };
