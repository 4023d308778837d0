import { InputError } from '../base/errors.ts';

export type LinkProblem = 'cut-off' | 'damaged' | 'oversized' | 'newer';

export class LinkError extends InputError {
  override name = 'LinkError';
  readonly problem: LinkProblem;

  constructor(problem: LinkProblem, message: string) {
    super(message);
    this.problem = problem;
  }
}
