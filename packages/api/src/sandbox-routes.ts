import * as z from 'zod';
import { DIAGRAM, withDiagram, type Route } from './route';
import {
  adviceResultSchema,
  appliedSchema,
  applyOptionsSchema,
  applyResultSchema,
  explainRequestSchema,
  explainResultSchema,
  fillOptionsSchema,
  queryRequestSchema,
  queryResultSchema,
  rowRequestSchema,
  rowResultSchema,
} from './sandbox';

export const SANDBOX_ROUTES = {
  getSandbox: {
    method: 'GET',
    path: `${DIAGRAM}/sandbox`,
    role: 'view',
    response: z.object({ applied: appliedSchema.optional() }),
  },
  /**
   * Migrates the sandbox, or builds it if it is empty. Takes the diagram as the caller sees it, since their last edit
   * may still be on its way over the socket.
   */
  apply: {
    method: 'POST',
    path: `${DIAGRAM}/sandbox/apply`,
    role: 'view',
    signedIn: true,
    body: withDiagram.extend(applyOptionsSchema.shape),
    response: applyResultSchema,
  },
  /** Builds the schema afresh, with no rows. */
  rebuild: {
    method: 'POST',
    path: `${DIAGRAM}/sandbox/rebuild`,
    role: 'view',
    signedIn: true,
    body: withDiagram,
    response: applyResultSchema,
  },
  query: {
    method: 'POST',
    path: `${DIAGRAM}/sandbox/query`,
    role: 'view',
    signedIn: true,
    body: queryRequestSchema,
    response: queryResultSchema,
  },
  explain: {
    method: 'POST',
    path: `${DIAGRAM}/sandbox/explain`,
    role: 'view',
    signedIn: true,
    body: explainRequestSchema,
    response: explainResultSchema,
  },
  /** Rebuilds the sandbox and fills it with test data, as one change. */
  fill: {
    method: 'POST',
    path: `${DIAGRAM}/sandbox/fill`,
    role: 'view',
    signedIn: true,
    body: withDiagram.extend(fillOptionsSchema.shape),
    response: applyResultSchema,
  },
  advise: {
    method: 'POST',
    path: `${DIAGRAM}/sandbox/advise`,
    role: 'view',
    signedIn: true,
    body: withDiagram.extend(queryRequestSchema.shape),
    response: adviceResultSchema,
  },
  tryRow: {
    method: 'POST',
    path: `${DIAGRAM}/sandbox/row`,
    role: 'view',
    signedIn: true,
    body: withDiagram.extend(rowRequestSchema.shape),
    response: rowResultSchema,
  },
} as const satisfies Record<string, Route>;
