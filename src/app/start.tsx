import { createRoot } from 'react-dom/client';
import { createProject } from '../project/project.ts';
import { App } from './frame/App.tsx';
import { listenForShortcuts } from './frame/keyboard.ts';
import { features } from './frame/slots/features.ts';
import { watchForMissingShell } from './services/machine/shells.ts';
import { notifyError } from './services/notices/store.ts';
import { startTerminal } from './services/terminal/current.ts';
import { openProject, useWorkspace } from './services/workspace/store.ts';

export async function start(): Promise<void> {
  startTerminal();
  watchForMissingShell();
  listenForShortcuts();
  const starting = features.map(async (feature) => feature.start?.());
  createRoot(document.getElementById('root') as HTMLElement).render(<App />);

  await Promise.all(starting.map((started) => started.catch(notifyError)));
  if (useWorkspace.getState().generation === 0) openProject(createProject());
}
