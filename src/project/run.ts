// The one place where a project becomes a run, so that every way of running it gives the same result.
// The environment is not set here: the sandbox gives every program the same one, whoever calls it.
import type { FileContent, Mounts } from '../files/types.ts';
import type { ExtraWrite, HomeWrite, RunOptions, TerminalRunOptions } from '../sandbox/index.ts';
import {
  createProject,
  entryFile,
  isExecutable,
  type Project,
  type ProjectFile,
  toFileTree,
} from './project.ts';

export interface PreparedRun extends RunOptions {
  stdin: string;
}

/** For `sandbox.run` and `compareRuns`. A project only names its mounts, so the caller brings their contents. */
export function prepareRun(project: Project, mounts: Mounts): PreparedRun {
  const { entry, shell, args, stdin } = project;
  // The entry is among the files too, which is how the sandbox learns its mode.
  const files = toFileTree(project.files, project.extras);
  return { script: entryFile(project).content, entry, shell, args, stdin, files, mounts };
}

/** For a script that is not the project's own, such as a lesson's block or a check. It hides a file of its name. */
export function prepareRunBeside(
  script: { path: string; content: FileContent },
  { files, extras, shell }: { files: readonly ProjectFile[]; extras?: Project['extras']; shell: string },
  mounts: Mounts,
): PreparedRun {
  const others = files.filter(({ path }) => path !== script.path);
  return prepareRun(createProject({ files: [script, ...others], extras, shell }), mounts);
}

/** For `terminal.run`, once the terminal has the files, shell and mounts. With no input it reads the keyboard. */
export function prepareTerminalRun({ entry, args, stdin }: Project): TerminalRunOptions {
  return { entry, args, stdin: stdin === '' ? undefined : stdin };
}

/** For `terminal.writeFiles`. */
export function toHomeWrites(files: readonly ProjectFile[]): HomeWrite[] {
  return files.map((file) => ({
    path: file.path,
    file: { content: file.content, executable: isExecutable(file), mode: file.mode },
  }));
}

/** For `terminal.writeExtras`. */
export function toExtraWrites({ extras = [] }: Project): ExtraWrite[] {
  return extras.map((extra) => ({ path: extra.path, extra }));
}
