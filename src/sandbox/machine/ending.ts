/** Why a box, or the whole machine, is gone. */
export interface Ending {
  outcome: 'stopped' | 'crashed';
  notice?: string;
}

/** What a request gets when its box is gone. Callers turn it into an outcome; it never reaches the API's user. */
export class EndedError extends Error {
  readonly ending: Ending;

  constructor(ending: Ending) {
    super(ending.notice ?? 'The machine has stopped.');
    this.ending = ending;
  }
}

/** For `catch`, where the box's end is dealt with elsewhere. */
export function ignoreEnded(error: unknown): undefined {
  if (!(error instanceof EndedError)) throw error;
}
