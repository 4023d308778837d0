import * as z from 'zod/mini';
import { InputError, messageOf } from '../base/errors.ts';
import { checkLimits, checkStructure, type Project } from '../project/index.ts';
import { formatOf, fromProjectJson, LATEST_FORMAT, toProjectJson } from '../project/schema.ts';
import { PROGRESS_TYPE } from './file-kinds.ts';
import { ID_PATTERN, type Step, type Workshop } from './workshop.ts';

export interface Work {
  /** The step's revision when the learner began. */
  revision: string;
  project: Project;
  /** The files, links, folders and repositories that setup.sh added. Absent until it has run. */
  setupPaths?: string[];
}

export interface StepProgress {
  /** Once true it stays true, even if the files or the workshop change. */
  passed: boolean;
  checkPassed: boolean;
  /** The ids of the questions answered right. */
  answered: string[];
  hintsShown: number;
  solutionSeen: boolean;
  /** Absent while the starting files are untouched, so that an updated workshop can bring new ones. */
  work?: Work;
}

/** What the learner has earned or seen. */
export type Marks = Omit<StepProgress, 'work'>;

/** By step id. It may hold steps that the workshop no longer has. */
export type Progress = ReadonlyMap<string, StepProgress>;

/** What a learner exports. It names the steps, so a teacher can read it without the workshop. */
export interface ProgressFile {
  learner: string;
  exportedAt: string;
  workshop: { id: string; title: string };
  steps: { id: string; title: string; progress: StepProgress }[];
}

export const NOT_STARTED: StepProgress = {
  passed: false,
  checkPassed: false,
  answered: [],
  hintsShown: 0,
  solutionSeen: false,
};

const id = z.string().check(z.regex(ID_PATTERN));

/**
 * In exported files and in the browser's storage. Frozen: a change of meaning needs a new version. Version 2 differs
 * from 1 only in that `work.project` may be in the second format.
 */
const stepJson = z.object({
  passed: z.boolean(),
  checkPassed: z.boolean(),
  answered: z.array(z.string()),
  hintsShown: z.int().check(z.minimum(0)),
  solutionSeen: z.boolean(),
  work: z.optional(
    z.object({ revision: z.string(), project: z.unknown(), setupPaths: z.optional(z.array(z.string())) }),
  ),
});

const versionJson = z.object({ version: z.int() });

const fileJson = z.object({
  type: z.literal(PROGRESS_TYPE),
  learner: z.string(),
  exportedAt: z.iso.datetime(),
  workshop: z.object({ id, title: z.string() }),
  steps: z.array(z.extend(stepJson, { id, title: z.string() })),
});

/** Marks the step as passed, if its check has passed and all its questions are answered. */
export function assess(step: Step, progress: StepProgress): StepProgress {
  const checked = !step.exercise || progress.checkPassed;
  const answered = step.questions.every((question) => progress.answered.includes(question.id));
  return checked && answered ? { ...progress, passed: true } : progress;
}

/** Keeps every pass and answer from both sides. Where both have files, the incoming ones win. */
export function mergeStepProgress(own: StepProgress, incoming: StepProgress): StepProgress {
  return {
    passed: own.passed || incoming.passed,
    checkPassed: own.checkPassed || incoming.checkPassed,
    answered: [...new Set([...own.answered, ...incoming.answered])],
    hintsShown: Math.max(own.hintsShown, incoming.hintsShown),
    solutionSeen: own.solutionSeen || incoming.solutionSeen,
    work: incoming.work ?? own.work,
  };
}

/** Whether `own` lacks nothing that `other` has earned or seen. */
export function hasAllMarks(own: Marks, other: Marks): boolean {
  const flags = ['passed', 'checkPassed', 'solutionSeen'] as const;
  return (
    flags.every((flag) => own[flag] || !other[flag]) &&
    own.hintsShown >= other.hintsShown &&
    other.answered.every((id) => own.answered.includes(id))
  );
}

export function isStarted(progress: StepProgress): boolean {
  return progress.work !== undefined || !hasAllMarks(NOT_STARTED, progress);
}

/** The same for two spellings of a name that differ only in case or spacing. */
export function learnerKey(name: string): string {
  return name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

export function createProgressFile(workshop: Workshop, progress: Progress, learner: string): ProgressFile {
  const titles = new Map(workshop.steps.map((step) => [step.id, step.title]));
  return {
    learner,
    exportedAt: new Date().toISOString(),
    workshop: { id: workshop.id, title: workshop.title },
    steps: [...new Set([...titles.keys(), ...progress.keys()])].map((id) => ({
      id,
      title: titles.get(id) ?? id,
      progress: progress.get(id) ?? NOT_STARTED,
    })),
  };
}

export function formatProgressFile({ steps, ...about }: ProgressFile): string {
  const stepsJson = steps.map(({ progress, ...step }) => ({ ...step, ...toStepJson(progress) }));
  const version = Math.max(1, ...steps.map(({ progress }) => versionOf(progress)));
  const json = { type: PROGRESS_TYPE, version, ...about, steps: stepsJson };
  return `${JSON.stringify(json, null, 2)}\n`;
}

/** Throws an `InputError` that says what is wrong. */
export function parseProgressFile(text: string): ProgressFile {
  if (!text.includes(PROGRESS_TYPE)) throw new InputError('It is not a progress file.');
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    throw new InputError('It is damaged or cut off.');
  }
  const { learner, exportedAt, workshop, steps: stepsJson } = parseVersioned(fileJson, json);
  const steps = stepsJson.map(({ id, title, ...step }) => ({ id, title, progress: fromStepJson(step) }));
  for (const { progress } of steps) if (progress.work) checkLimits(progress.work.project);
  return { learner, exportedAt, workshop, steps };
}

/** One step as the browser stores it. Steps are stored apart, so two tabs on two steps cannot collide. */
export function toStoredStep(progress: StepProgress): object {
  return { version: versionOf(progress), ...toStepJson(progress) };
}

export function fromStoredStep(stored: unknown): StepProgress {
  return fromStepJson(parseVersioned(stepJson, stored));
}

function versionOf({ work }: StepProgress): number {
  return work ? formatOf(work.project) : 1;
}

function parseVersioned<Schema extends z.ZodMiniType>(schema: Schema, json: unknown): z.output<Schema> {
  const version = versionJson.safeParse(json).data?.version;
  if (version === undefined || version < 1 || version > LATEST_FORMAT) {
    const isNewer = version !== undefined && version > LATEST_FORMAT;
    throw new InputError(isNewer ? 'It was made by a newer Bashlab.' : 'Its field "version" is not valid.');
  }
  const result = schema.safeParse(json);
  if (!result.success)
    throw new InputError(`Its field "${result.error.issues[0]?.path.join('.')}" is not valid.`);
  return result.data;
}

function toStepJson({ work, ...marks }: StepProgress): z.output<typeof stepJson> {
  return {
    ...marks,
    ...(work && { work: { ...work, project: toProjectJson(work.project) } }),
  };
}

function fromStepJson({ work, ...marks }: z.output<typeof stepJson>): StepProgress {
  if (!work) return marks;
  try {
    const project = fromProjectJson(work.project);
    checkStructure(project);
    return { ...marks, work: { ...work, project } };
  } catch (error) {
    throw new InputError(`The files of a step cannot be read. ${messageOf(error)}`);
  }
}
