import * as z from 'zod/mini';
import { TARGETS } from '../../../project/target.ts';

/** What a history entry shows, beyond its fragment. It is how a reload, Back and Forward find their way. */
const entryState = z.partial(
  z.object({
    /** A saved project, by id. */
    draft: z.string(),
    /** A project that has not been edited, and has no address or was fetched from one. */
    template: z.object({ project: z.unknown(), title: z.optional(z.string()) }),
    /** The first example, shown at the bare address. */
    welcome: z.boolean(),
    /** Trying a link on another shell is no reason to save a copy of it, but a reload should remember. */
    choices: z.object({
      shell: z.string(),
      compare: z.array(z.string()),
      target: z.optional(z.enum(TARGETS)),
    }),
  }),
);

export type EntryState = z.infer<typeof entryState>;

export function readEntry(): EntryState {
  return entryState.safeParse(history.state).data ?? {};
}

function addressOf(fragment: string): string {
  return location.pathname + location.search + (fragment && `#${fragment}`);
}

export function pushEntry(state: EntryState, fragment = ''): void {
  history.pushState(state, '', addressOf(fragment));
}

export function replaceEntry(state: EntryState, fragment = location.hash.slice(1)): void {
  history.replaceState(state, '', addressOf(fragment));
}
