import { createRoot } from 'react-dom/client';
import { createProject } from '../project/project.ts';
import { App } from './App.tsx';
import { watchForMissingShell } from './machine/shells.ts';
import { notifyError } from './notices/store.ts';
import { features } from './shell/features.ts';
import { listenForShortcuts } from './shell/keyboard.ts';
import { startTerminal } from './terminal/session.ts';
import { openProject, useWorkspace } from './workspace/store.ts';

export async function start(): Promise<void> {
  startTerminal();
  watchForMissingShell();
  listenForShortcuts();
  const starting = features.map(async (feature) => feature.start?.());
  createRoot(document.getElementById('root') as HTMLElement).render(<App />);

  await Promise.all(starting.map((started) => started.catch(notifyError)));
  if (useWorkspace.getState().generation === 0) openProject(createProject());
}
