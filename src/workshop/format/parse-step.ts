import { messageOf } from '../../base/errors.ts';
import { readFrontMatter } from '../../files/front-matter.ts';
import { DEFAULT_ENTRY } from '../../files/paths.ts';
import { checkLimits, checkStructure, createProject, type ProjectFile } from '../../project/index.ts';
import { BASH_VERSIONS, DEFAULT_SHELL, DEFAULT_TIMEOUT_MS } from '../../sandbox/index.ts';
import { fingerprint } from '../fingerprint.ts';
import type { Answer, Exercise, Step } from '../workshop.ts';
import type { Folder } from './folder.ts';
import { parseQuiz } from './quiz.ts';
import { joinLines, splitSections } from './sections.ts';
import { type StepSettings, stepSettings, type WorkshopSettings } from './settings.ts';
import { settingsReporter, validateSettings } from './validate-settings.ts';

const EXERCISE_PARTS = ['solution', 'solution.sh', 'wrong'];
const EXERCISE_KEYS = ['check', 'shells', 'timeout'] as const;
const STEP_PARTS = ['lesson.md', 'hints.md', 'quiz.md', 'start', 'setup.sh', 'check.sh', ...EXERCISE_PARTS];

type Defaults = Pick<WorkshopSettings, 'shell' | 'oldest'>;

export function parseStep(id: string, folder: Folder, defaults: Defaults): Step | undefined {
  for (const name of folder.names.filter((name) => !STEP_PARTS.includes(name))) {
    folder.reporter(name)(`does not belong in a step, which may hold ${STEP_PARTS.join(', ')}`);
  }
  const text = folder.requiredText('lesson.md');
  const report = settingsReporter(folder.reporter('lesson.md'), text);
  const lesson = text === undefined ? undefined : readFrontMatter(text, report);
  const settings = lesson && validateSettings(lesson, stepSettings, report);
  if (!lesson || !settings) return undefined;
  const reportKey = (key: keyof StepSettings, message: string) => report(message, lesson.lineOf(key));

  const shell = settings.shell ?? defaults.shell ?? DEFAULT_SHELL;
  const oldest = settings.oldest ?? defaults.oldest ?? BASH_VERSIONS[0];
  for (const asked of [shell, ...(settings.shells ?? [])]) {
    if (asked !== 'all' && BASH_VERSIONS.indexOf(asked) < BASH_VERSIONS.indexOf(oldest)) {
      reportKey(asked === shell ? 'shell' : 'shells', `bash ${asked} is older than "oldest", ${oldest}`);
    }
  }

  if (settings.check === 'terminal' && settings.shells) {
    reportKey('shells', '"shells" cannot go with "check: terminal": a session has one shell');
  }

  const start = folder.folder('start');
  const files = start.files();
  const entry = settings.entry ?? DEFAULT_ENTRY;
  if (!files.some((file) => file.path === entry)) {
    if (settings.entry) reportKey('entry', `"entry" names ${entry}, which is not in start/`);
    else files.unshift({ path: entry, content: '' });
  }
  checkFitsProject(files, start);

  const setup = folder.text('setup.sh');
  const check = folder.text('check.sh');
  if (!folder.names.includes('check.sh')) {
    for (const key of EXERCISE_KEYS.filter((key) => key in settings))
      reportKey(key, `"${key}" needs a check.sh`);
    for (const name of folder.names.filter((name) => EXERCISE_PARTS.includes(name))) {
      folder.reporter(name)('needs a check.sh beside it');
    }
  }

  return {
    id,
    folder: folder.path,
    title: settings.title,
    lesson: lesson.body,
    hints: splitSections(folder.text('hints.md') ?? '').map(joinLines),
    questions: parseQuiz(folder.text('quiz.md') ?? '', folder.reporter('quiz.md')),
    shell,
    oldest,
    entry,
    files,
    setup,
    exercise: check === undefined ? undefined : parseExercise(folder, check, settings, files),
    revision: fingerprint(setup ?? '', check ?? '', ...files.flatMap((file) => [file.path, file.content])),
  };
}

function parseExercise(
  folder: Folder,
  check: string,
  settings: StepSettings,
  start: ProjectFile[],
): Exercise {
  const kind = settings.check ?? 'script';
  const readAnswer = kind === 'script' ? readFilesAnswer : readCommandsAnswer;
  const [solutionName, otherName] =
    kind === 'script' ? ['solution', 'solution.sh'] : ['solution.sh', 'solution'];
  if (folder.names.includes(otherName)) {
    folder.reporter(otherName)(`a step with "check: ${kind}" keeps its solution in ${solutionName}`);
  }
  const wrong = folder.folder('wrong');
  return {
    kind,
    check,
    shells: settings.shells ?? [],
    timeoutMs: settings.timeout === undefined ? DEFAULT_TIMEOUT_MS : settings.timeout * 1000,
    solution: readAnswer(folder, solutionName, start),
    wrongAnswers: wrong.names.map((name) => readAnswer(wrong, name, start)),
  };
}

function readFilesAnswer(parent: Folder, name: string, start: ProjectFile[]): Answer {
  const folder = parent.folder(name);
  const changed = folder.files();
  if (changed.length === 0 && !parent.isFile(name)) {
    folder.reporter()('must be a folder with the files that differ from start/');
  }
  const files = [...new Map([...start, ...changed].map((file) => [file.path, file])).values()];
  checkFitsProject(files, folder);
  return { source: folder.path, files };
}

function readCommandsAnswer(parent: Folder, name: string, start: ProjectFile[]): Answer {
  return { source: parent.pathOf(name), files: start, commands: parent.requiredText(name) ?? '' };
}

function checkFitsProject(files: ProjectFile[], source: Folder): void {
  if (files.length === 0) return;
  try {
    const project = createProject({ files });
    checkLimits(project);
    checkStructure(project);
  } catch (error) {
    source.reporter()(messageOf(error));
  }
}
