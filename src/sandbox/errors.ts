import type { RunStatus } from './types.ts';

/** A wrong call: an unknown shell, a bad path, input past a limit, a closed sandbox. */
export class SandboxUsageError extends Error {
  override name = 'SandboxUsageError';
}

/** The guest could not be loaded. The message names the cause and is fit to show. */
export class GuestLoadError extends Error {
  override name = 'GuestLoadError';
}

/** For whatever judges a script by its run, which proves nothing if the shell or a tool could not be fetched. */
export function demandFetched<Status extends RunStatus>(status: Status): Status {
  if (status.unfetched) throw new GuestLoadError(status.notice);
  return status;
}
