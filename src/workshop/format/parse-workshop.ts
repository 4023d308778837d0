import { readFrontMatter } from '../../files/front-matter.ts';
import { regularFiles } from '../../files/tree.ts';
import type { FileTree, Mounts } from '../../files/types.ts';
import { WORKSHOP_FILE } from '../file-kinds.ts';
import { ID_PATTERN, type Step, type Workshop } from '../workshop.ts';
import { Folder } from './folder.ts';
import { parseStep } from './parse-step.ts';
import { type Problem, WorkshopError } from './problems.ts';
import { ID_RULE, WORKSHOP_FORMAT, type WorkshopSettings, workshopSettings } from './settings.ts';
import { settingsReporter, validateSettings } from './validate-settings.ts';

const STEP_FOLDER = /^\d+-(.+)$/s;

/** Reads a workshop from the files of its folder. Throws a `WorkshopError` with every problem found. */
export function parseWorkshop(tree: FileTree): Workshop {
  const problems: Problem[] = [];
  const root = new Folder(Object.entries(tree), problems);
  const text = root.requiredText(WORKSHOP_FILE);
  const report = settingsReporter(root.reporter(WORKSHOP_FILE), text);

  const front = text === undefined ? undefined : readFrontMatter(text, report);
  if (front && Number(front.values.format) > WORKSHOP_FORMAT) {
    // No other problem is reported, since the rest may be valid in the newer format.
    report(`format ${front.values.format} needs a newer Bashlab than this one`, front.lineOf('format'));
    throw new WorkshopError(problems);
  }
  const settings = front && validateSettings(front, workshopSettings, report);
  if (!front) throw new WorkshopError(problems);

  const [first, ...rest] = parseSteps(root.folder('steps'), settings);
  const mounts = parseMounts(root.folder('mounts'));
  const images = new Map(regularFiles(root.folder('images').tree).map((file) => [file.path, file.content]));
  if (!settings || !first || problems.length > 0) throw new WorkshopError(problems);

  const { id, title, description = '' } = settings;
  return { id, title, description, introduction: front.body, steps: [first, ...rest], mounts, images };
}

function parseSteps(folder: Folder, settings: WorkshopSettings | undefined): Step[] {
  if (folder.names.length === 0) folder.reporter()('must hold at least one step, such as 01-hello/lesson.md');
  const folderOfId = new Map<string, string>();
  return folder.names.flatMap((name) => {
    const report = folder.reporter(name);
    const id = STEP_FOLDER.exec(name)?.[1];
    if (id === undefined || !ID_PATTERN.test(id) || folder.isFile(name)) {
      report(`a step is a folder named like 01-first-steps: a number, then ${ID_RULE}`);
      return [];
    }
    if (folderOfId.has(id)) report(`has the same name after its number as ${folderOfId.get(id)}`);
    folderOfId.set(id, name);
    return parseStep(id, folder.folder(name), settings ?? {}) ?? [];
  });
}

function parseMounts(folder: Folder): Mounts {
  return Object.fromEntries(
    folder.names.map((name) => {
      if (!/^\w[\w.-]*$/.test(name))
        folder.reporter(name)('a mount is named with letters, digits, ".", "_" and "-"');
      return [name, folder.folder(name).tree];
    }),
  );
}
