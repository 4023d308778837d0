// A browser may clear a site's storage, unless it has agreed not to.
import { useStorage } from './database.ts';

let hasAsked = false;

/** `navigator.storage` is missing on plain http, and rejects where storage is blocked. */
async function record(ask: () => Promise<boolean>): Promise<void> {
  const isLasting = await Promise.resolve()
    .then(ask)
    .catch(() => false);
  useStorage.setState({ isLasting });
}

/** Finds out without asking, since Firefox puts the question to the visitor. */
export function checkLastingStorage(): Promise<void> {
  return record(() => navigator.storage.persisted());
}

/** Call it once there is something to keep. It asks once a visit. */
export function askForLastingStorage(): void {
  if (hasAsked) return;
  hasAsked = true;
  void checkLastingStorage().then(() => record(() => navigator.storage.persist()));
}
