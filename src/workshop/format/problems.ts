export interface Problem {
  /** A path in the workshop's folder. */
  file: string;
  /** Absent when the problem is with a whole file or folder. */
  line?: number;
  message: string;
}

/** Notes a problem in the file being read. Reading goes on, so that an author sees them all at once. */
export type Report = (message: string, line?: number) => void;

function formatProblem({ file, line, message }: Problem): string {
  return `${file}${line === undefined ? '' : `:${line}`}: ${message}`;
}

export class WorkshopError extends Error {
  override name = 'WorkshopError';
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(problems.map(formatProblem).join('\n'));
    this.problems = problems;
  }
}
