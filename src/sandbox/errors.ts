/** A wrong call: an unknown shell, a bad path, input past a limit, a closed sandbox. */
export class SandboxUsageError extends Error {
  override name = 'SandboxUsageError';
}

/** The guest could not be loaded. The message names the cause and is fit to show. */
export class GuestLoadError extends Error {
  override name = 'GuestLoadError';
}
