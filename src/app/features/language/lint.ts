import { runShellCheck } from '../../../compat/shellcheck.ts';
import { toFileTree } from '../../../project/project.ts';
import { showOutputTab } from '../../services/layout/layout.ts';
import { getSandbox } from '../../services/machine/sandbox.ts';
import { announce } from '../../services/notices/store.ts';
import { getOpenProject, getProject } from '../../services/workspace/store.ts';
import { followEdit } from './follow-edit.ts';
import { activeScript, listScripts } from './scripts.ts';
import { PROBLEMS_TAB, useLanguage } from './store.ts';

let running: AbortController | undefined;

export function stopLinting(): void {
  running?.abort();
  useLanguage.setState({ linting: undefined });
}

/** Runs ShellCheck on the open script. The guest fetches it the first time. */
export async function lintActiveScript(): Promise<void> {
  const script = activeScript();
  const { files, shell } = getProject();
  running?.abort();
  running = new AbortController();
  const { signal } = running;
  getOpenProject().signal.addEventListener('abort', stopLinting, { signal });
  useLanguage.setState({ linting: script.path });
  showOutputTab(PROBLEMS_TAB);
  try {
    const lints = await runShellCheck(await getSandbox(), {
      ...script,
      files: toFileTree(files),
      shell,
      signal,
    });
    const current = listScripts().find(({ path }) => path === script.path);
    if (!current) return;
    const report = followEdit({ text: script.text, lints, edited: false }, current.text);
    useLanguage.setState(({ lintReports }) => ({
      lintReports: new Map(lintReports).set(script.path, report),
    }));
    announce(`ShellCheck is done. Findings: ${lints.length}.`);
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    if (!signal.aborted) useLanguage.setState({ linting: undefined });
  }
}
