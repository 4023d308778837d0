import { createRoot } from 'react-dom/client';
import { App } from './frame/App.tsx';
import { followOnScreenKeyboard } from './frame/follow-keyboard.ts';
import { listenForShortcuts } from './frame/keyboard.ts';
import { features } from './frame/slots/features.ts';
import { acceptKinds } from './services/import/file-kinds.ts';
import { followScreenWidth } from './services/layout/layout.ts';
import { watchForMissingShell } from './services/machine/shells.ts';
import { notifyError } from './services/notices/store.ts';
import { startRouter } from './services/projects/router.ts';
import { clearRunMarksOnEdit } from './services/run/actions.ts';
import { giveWayToRun } from './services/run/give-way.ts';
import { startTerminal } from './services/terminal/current.ts';
import { followActiveFile } from './services/workspace/tabs.ts';
import { ignoreStrayDoubleClicks } from './ui/index.ts';

/** Starts the services and the features, draws the page, and opens what the address names. */
export function start(): void {
  followScreenWidth();
  followOnScreenKeyboard();
  listenForShortcuts();
  ignoreStrayDoubleClicks();
  followActiveFile();
  startTerminal(giveWayToRun);
  watchForMissingShell();
  clearRunMarksOnEdit();
  for (const feature of features) {
    acceptKinds(feature);
    try {
      feature.start?.();
    } catch (error) {
      notifyError(error);
    }
  }
  createRoot(document.getElementById('root') as HTMLElement).render(<App />);
  startRouter(features.flatMap(({ routes = {} }) => Object.entries(routes))).catch(notifyError);
}
