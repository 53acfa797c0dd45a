import { z } from 'zod';
import { COLOURS } from '../../contract.js';
import { FIELD_TYPES } from '../definition.js';

const roles = z.array(z.string()).min(1);

const field = z
  .strictObject({
    type: z.enum(FIELD_TYPES),
    label: z.string(),
    help: z.string(),
    key: z.boolean(),
    carry: z.boolean(),
    required: z.boolean(),
    table: z.string(),
    describes: z.string(),
    roles,
    colour: z.enum(COLOURS),
  })
  .partial();

const fields = z.record(z.string(), field).default({});

const keys = z
  .record(
    z.string().regex(/^PF([1-9]|1\d|2[0-4])$/),
    z.strictObject({
      action: z.string(),
      legend: z.string().optional(),
      help: z.string().optional(),
      roles: roles.optional(),
    }),
  )
  .default({});

const selectCode = z.strictObject({
  help: z.string(),
  open: z.string().optional(),
  inquiry: z.boolean().optional(),
  adds: z.boolean().optional(),
  edits: z.boolean().optional(),
  roles: roles.optional(),
});

export const screenSchema = z.strictObject({
  path: z
    .string()
    .regex(/^[A-Z][A-Z0-9]{1,7}$/)
    .optional(),
  title: z.string(),
  menu: z.string().max(34).optional(),
  about: z.string(),
  roles: roles.optional(),
  update: roles.optional(),
  picture: z.string(),
  fields,
  select: z.record(z.string().regex(/^[A-Z]$/), selectCode).default({}),
  keys,
});

export const frameSchema = z.strictObject({
  idPrefix: z.string().default(''),
  header: z.string(),
  browseMessage: z.strictObject({ id: z.string(), text: z.string() }),
  /** Who may open the application's screens, unless a screen says otherwise. */
  roles: roles.optional(),
  fields,
  keys,
});

/** Code tables by name. A code has a description, or a `text` and whatever its rules need. */
export const codesSchema = z.record(
  z.string(),
  z.record(z.string(), z.union([z.string(), z.looseObject({ text: z.string() })])),
);

export type FieldFile = z.infer<typeof field>;
export type ScreenFile = z.infer<typeof screenSchema>;
export type FrameFile = z.infer<typeof frameSchema>;
export type CodesFile = z.infer<typeof codesSchema>;
