import type { FileContent, Mounts } from '../files/types.ts';
import type { ProjectFile } from '../project/index.ts';
import type { BashVersion } from '../sandbox/index.ts';

/** An attempt at a step: its solution, or one of the wrong answers that the check must catch. */
export interface Answer {
  /** Where it is in the workshop's folder. */
  source: string;
  /** The starting files with the answer's own laid over them. */
  files: ProjectFile[];
  /** In a terminal step, what the learner would type. */
  commands?: string;
}

export interface Exercise {
  /** `'script'` checks the files in clean runs; `'terminal'` checks the state of the learner's own session. */
  kind: 'script' | 'terminal';
  check: string;
  /**
   * The shells on which the check must pass; `'all'` is every installed bash. If empty, the learner's shell is
   * used.
   */
  shells: (BashVersion | 'all')[];
  timeoutMs: number;
  solution: Answer;
  wrongAnswers: Answer[];
}

export interface Choice {
  text: string;
  correct: boolean;
  explanation: string;
}

export interface Question {
  /** A hash of the question's text, so an answer survives reordering the questions but not rewording one. */
  id: string;
  prompt: string;
  choices: Choice[];
}

export interface Step {
  /** The folder's name without its number, so links and progress survive renumbering. */
  id: string;
  folder: string;
  title: string;
  lesson: string;
  hints: string[];
  questions: Question[];
  /** The bash that the step opens with. */
  shell: BashVersion;
  /** The oldest bash that the solution works on. */
  oldest: BashVersion;
  entry: string;
  files: ProjectFile[];
  setup?: string;
  exercise?: Exercise;
  /** Changes when the starting files, set-up or check do. */
  revision: string;
}

/** All prose in a workshop is Markdown from someone else: sanitise it before showing it. */
export interface Workshop {
  id: string;
  title: string;
  description: string;
  introduction: string;
  steps: [Step, ...Step[]];
  mounts: Mounts;
  /** By path under `images/`. */
  images: Map<string, FileContent>;
}

export interface WorkshopSummary {
  id: string;
  title: string;
  description: string;
  stepIds: string[];
}

export function summarize({ id, title, description, steps }: Workshop): WorkshopSummary {
  return { id, title, description, stepIds: steps.map((step) => step.id) };
}

/** Ids appear in URLs, file names and storage keys. */
export const ID_PATTERN = /^(?=.{1,64}$)[a-z0-9]+(-[a-z0-9]+)*$/;
