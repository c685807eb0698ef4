import * as z from 'zod';

/** One entry of a diagram's history. Those without a name are thinned out as they age. */
export const versionSchema = z.object({
  id: z.string(),
  name: z.string().optional(),
  /** Who saved it, or edited since the version before, of those who were signed in. */
  authors: z.array(z.string()).optional(),
  createdAt: z.iso.datetime(),
});
export type Version = z.infer<typeof versionSchema>;
