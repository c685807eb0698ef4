import * as z from 'zod';
import { idSchema } from './ids';

// What only the canvas reads. Nothing here reaches `map`.

export const colorSchema = z.enum(['red', 'orange', 'yellow', 'green', 'teal', 'blue', 'purple', 'pink']);
export type Color = z.infer<typeof colorSchema>;

/** Where a box is and how it is shown. Coordinates are absolute, in a group too. */
export const placementSchema = z.strictObject({
  x: z.number(),
  y: z.number(),
  width: z.number().optional(),
  height: z.number().optional(),
  color: colorSchema.optional(),
  collapsed: z.enum(['keys', 'name']).optional(),
  group: idSchema.optional(),
});
export type Placement = z.infer<typeof placementSchema>;

export const noteSchema = z.strictObject({ id: idSchema, text: z.string() });
export type Note = z.infer<typeof noteSchema>;

export const groupSchema = z.strictObject({ id: idSchema, name: z.string() });
export type Group = z.infer<typeof groupSchema>;

/** A part of the diagram, with a layout of its own. */
export const areaSchema = z.strictObject({
  id: idSchema,
  name: z.string(),
  /** What has an entry is in the area. One with no `x` and `y` is yet to be placed. */
  layout: z.record(idSchema, placementSchema.partial()),
});
export type Area = z.infer<typeof areaSchema>;

/** Ways to draw less. */
export const displaySchema = z.strictObject({
  /** A relation to a hub, such as the tenant, is a badge on its field and not a line. */
  hubBadges: z.boolean().optional(),
  /** An enum's values are shown by the fields that have it, and not in a box. */
  inlineEnums: z.boolean().optional(),
  hideViews: z.boolean().optional(),
});
export type Display = z.infer<typeof displaySchema>;
