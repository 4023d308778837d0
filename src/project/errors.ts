/** Something a person brought (a file, an archive, a link) cannot be used. The message says why and is fit to show. */
export class InputError extends Error {
  override name = 'InputError';
}

export class LimitError extends InputError {
  override name = 'LimitError';
}

export type LinkProblem = 'cut-off' | 'damaged' | 'oversized' | 'newer';

export class LinkError extends InputError {
  override name = 'LinkError';
  readonly problem: LinkProblem;

  constructor(problem: LinkProblem, message: string) {
    super(message);
    this.problem = problem;
  }
}
