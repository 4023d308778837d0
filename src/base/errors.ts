/** Something a person brought (a file, an archive, a link) cannot be used. The message says why and is fit to show. */
export class InputError extends Error {
  override name = 'InputError';
}

export class LimitError extends InputError {
  override name = 'LimitError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
