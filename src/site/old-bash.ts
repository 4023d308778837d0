// What the page and `bashlab serve` agree on about the old versions of bash that Debian's archive has.
import * as z from 'zod/mini';

/** The release of Debian that had each version. None had 4.0. */
export const ARCHIVED_SUITES: ReadonlyMap<string, string> = new Map([
  ['3.2', 'lenny'],
  ['4.1', 'squeeze'],
  ['4.2', 'wheezy'],
  ['4.3', 'jessie'],
  ['4.4', 'stretch'],
  ['5.0', 'buster'],
  ['5.1', 'bullseye'],
]);

/** A GET of this path gives an `Offer`. A POST to it with a version at the end adds that version. */
export const ADD_SHELL_PATH = 'api/add-shell/';

export const offerSchema = z.object({
  /** The host that the server would download from. */
  archive: z.string(),
});

/** The answer to the POST has one of these on each line, and ends with `added` or `failed`. */
export const addEventSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('progress'), loadedBytes: z.number() }),
  z.object({ type: z.literal('added') }),
  z.object({ type: z.literal('failed'), message: z.string() }),
]);

export type Offer = z.infer<typeof offerSchema>;
export type AddEvent = z.infer<typeof addEventSchema>;

/** Such as "3.2, 4.1 and 4.2". */
export function listVersions(versions: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(versions);
}
