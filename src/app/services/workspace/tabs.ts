// Which of the project's files have a tab. In a small project, all of them do.
import type { Project } from '../../../project/project.ts';
import { createStore } from '../state/stores.ts';
import { findFile, getProject, showFile, useWorkspace } from './store.ts';

/** More than this do not fit the bar of a wide screen. */
const MAX_TABS = 12;

interface TabsState {
  /** The files that have been in the editor and were not closed, in the order in which they were opened. */
  opened: string[];
  /** The same, the last shown first. */
  recent: string[];
}

export const useTabs = createStore<TabsState>('tabs', () => ({ opened: [], recent: [] }));

export function hasManyFiles({ files }: Project): boolean {
  return files.length > MAX_TABS;
}

export function listTabs(project: Project, opened: string[]): string[] {
  if (!hasManyFiles(project)) return project.files.map(({ path }) => path);
  return [...new Set([project.entry, ...opened])].filter((path) => findFile(path, project));
}

/** The entry file keeps its tab. */
export function canCloseTab(path: string, project: Project = getProject()): boolean {
  return hasManyFiles(project) && path !== project.entry;
}

export function closeTab(closed: string): void {
  const { opened, recent } = useTabs.getState();
  const remains = (path: string) => path !== closed && findFile(path) !== undefined;
  useTabs.setState({ opened: opened.filter(remains), recent: recent.filter(remains) });
  if (useWorkspace.getState().activePath === closed) showFile(recent.find(remains) ?? getProject().entry);
}

export function followActiveFile(): void {
  useWorkspace.subscribe(({ activePath, key }, previous) => {
    if (activePath === previous.activePath && key === previous.key) return;
    useTabs.setState(({ opened, recent }) => ({
      opened: [...new Set([...opened, activePath])],
      recent: [...new Set([activePath, ...recent])],
    }));
  });
}
