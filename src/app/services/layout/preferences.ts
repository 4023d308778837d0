import * as z from 'zod/mini';
import { createStore } from '../state/stores.ts';

const STORAGE_KEY = 'bashlab.preferences.v1';

const preferencesSchema = z.object({
  theme: z.catch(z.enum(['system', 'light', 'dark']), 'system'),
  /** Exposes the terminal's lines to screen readers, which slows heavy output. */
  screenReader: z.catch(z.boolean(), false),
  vimKeys: z.catch(z.boolean(), false),
});

export type Preferences = z.infer<typeof preferencesSchema>;

function readPreferences(): Preferences {
  try {
    return preferencesSchema.parse(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}'));
  } catch {
    return preferencesSchema.parse({});
  }
}

export const usePreferences = createStore<Preferences>('preferences', readPreferences);

export function setPreferences(changes: Partial<Preferences>): void {
  usePreferences.setState(changes);
  try {
    // Another tab may have changed the other settings.
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ ...readPreferences(), ...changes }));
  } catch {
    // Storage is blocked or full. The choice still holds until the page closes.
  }
}
