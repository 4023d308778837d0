import * as z from 'zod/mini';
import { ID_PATTERN } from './workshop.ts';

/** The index's path in the site. The packed workshops that it lists are in the same folder. */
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
  /** Set while the author's folder has an error. The other fields then describe its last valid state. */
  error: z.optional(z.string()),
});

export const siteIndex = z.object({ version: z.literal(1), workshops: z.array(listing) });

export type SiteIndex = z.output<typeof siteIndex>;
export type SiteWorkshop = z.output<typeof listing>;
