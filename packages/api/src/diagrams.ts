import * as z from 'zod';

export const roleSchema = z.enum(['view', 'edit', 'owner']);
export type Role = z.infer<typeof roleSchema>;

/** Whether `role` may do all that `needed` may. */
export function allows(role: Role, needed: Role): boolean {
  return roleSchema.options.indexOf(role) >= roleSchema.options.indexOf(needed);
}

/** The links that an owner hands out, and can revoke and renew. */
export const sharedRoleSchema = roleSchema.exclude(['owner']);
export type SharedRole = z.infer<typeof sharedRoleSchema>;

/** In place of a token: the best link to the diagram that the signed-in caller has used, in any browser. */
export const MY_TOKEN = 'mine';

/** What a link holds. Whoever has the token has its role on that one diagram. */
export const diagramKeySchema = z.object({ id: z.string().max(200), token: z.string().max(200) });
export type DiagramKey = z.infer<typeof diagramKeySchema>;

export const diagramSummarySchema = z.object({
  id: z.string(),
  name: z.string(),
  role: roleSchema,
  updatedAt: z.iso.datetime(),
  /** Only an owner sees a deleted diagram. */
  deletedAt: z.iso.datetime().optional(),
  /** Its links work only for people who are signed in. */
  signedInOnly: z.boolean().optional(),
});
export type DiagramSummary = z.infer<typeof diagramSummarySchema>;

/** As whoever runs the server sees it. `link` is the best that its owner shares. */
export const storedDiagramSchema = diagramSummarySchema
  .omit({ role: true, signedInOnly: true })
  .extend({ link: z.object({ role: sharedRoleSchema, token: z.string() }).optional() });
export type StoredDiagram = z.infer<typeof storedDiagramSchema>;

/** The owner's token is given this once: the server keeps only its hash. */
export const createdDiagramSchema = diagramSummarySchema.extend({ token: z.string() });
export type CreatedDiagram = z.infer<typeof createdDiagramSchema>;

/** Tokens by role. One is left out if it is revoked, or gives more than the caller's own. */
export const linksSchema = z.partialRecord(sharedRoleSchema, z.string());
export type Links = z.infer<typeof linksSchema>;

export const personSchema = z.object({ id: z.string(), name: z.string() });
export type Person = z.infer<typeof personSchema>;

export const serverInfoSchema = z.object({
  version: z.string(),
  /** The origin to put in links. Without it, use the page's own. */
  publicUrl: z.string().optional(),
  /** Only this machine can reach the server, so a link is of no use to a teammate. */
  loopback: z.boolean(),
  /** Only where the server has a sign-in. `person` is the caller, if they are signed in. */
  signIn: z.object({ person: personSchema.optional() }).optional(),
});

/** A browser that goes here comes back to `/?sign-in=<outcome>`. */
export const SIGN_IN_PATH = '/api/sign-in';
export type SignInOutcome = 'done' | 'refused' | 'failed' | 'unreachable';
