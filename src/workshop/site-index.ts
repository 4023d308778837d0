import * as z from 'zod/mini';
import { ID_PATTERN } from './workshop.ts';

/** In the site, beside the packed workshops that it lists. */
export const SITE_INDEX_PATH = 'workshops/index.json';

export const summarySchema = z.object({
  id: z.string().check(z.regex(ID_PATTERN)),
  title: z.string(),
  description: z.string(),
  stepIds: z.array(z.string()),
});

const listing = z.extend(summarySchema, {
  /** Named by its content. */
  file: z.string().check(z.regex(/^[\w-]+\.workshop$/)),
  /** Set by `bashlab serve`: the author may be editing, so the page should keep asking. */
  live: z.optional(z.boolean()),
  /** Why the folder cannot be read as it is now. The rest describes its last good state. */
  error: z.optional(z.string()),
});

export const siteIndex = z.object({ version: z.literal(1), workshops: z.array(listing) });

export type SiteIndex = z.output<typeof siteIndex>;
export type SiteWorkshop = z.output<typeof listing>;
