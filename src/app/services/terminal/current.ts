// Gives each project that opens a terminal, which closes with it.
import { messageOf } from '../../../base/errors.ts';
import type { Terminal } from '../../../sandbox/index.ts';
import { getSandbox } from '../machine/sandbox.ts';
import { mountsLoaded, useMountLayers } from '../mounts/store.ts';
import { dismissNotice, showBanner } from '../notices/store.ts';
import { subscribeUntil } from '../state/stores.ts';
import { firstProjectOpened, onProjectEdit, onProjectOpen } from '../workspace/lifetime.ts';
import { ProjectTerminal } from './project-terminal.ts';
import { screen } from './screen.ts';
import { findOpenEditor, useTerminal } from './store.ts';
import { dismissSyncNotices, LEFT_OUT_BANNER } from './sync-notices.ts';

/** A pause in typing, after which the editor's text goes to the terminal. Run does not wait for it. */
const UPDATE_DELAY_MS = 150;
const BANNER = 'terminal-failed';

let current: Promise<ProjectTerminal> | undefined;

/** Resolves when the prompt may start. */
type GiveWay = () => Promise<void>;

async function open(signal: AbortSignal, giveWay: GiveWay): Promise<ProjectTerminal> {
  const [sandbox] = await Promise.all([getSandbox(), screen.ready, mountsLoaded()]);
  const terminal = new ProjectTerminal(screen, signal);
  if (!signal.aborted) await terminal.open(sandbox, giveWay());
  return terminal;
}

/** Passes the project's changes to the terminal, until the signal aborts. */
function keepUpdated(terminal: ProjectTerminal, signal: AbortSignal): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const updateNow = () => terminal.requestUpdate();

  onProjectEdit(signal, (project, before) => {
    if (project.shell !== before.shell || project.mounts !== before.mounts) return updateNow();
    if (project.files === before.files && project.extras === before.extras) return;
    clearTimeout(timer);
    timer = setTimeout(updateNow, UPDATE_DELAY_MS);
  });
  subscribeUntil(signal, useMountLayers, updateNow);
  // The focus leaves the editor on its way to the terminal, where a command typed at once must find the new text.
  addEventListener('focusout', updateNow, { signal });
  updateNow();
}

function openFor(projectSignal: AbortSignal, giveWay: GiveWay): void {
  const attempt = new AbortController();
  projectSignal.addEventListener('abort', () => attempt.abort(), { signal: attempt.signal });
  const { signal } = attempt;
  signal.addEventListener('abort', () => {
    dismissSyncNotices();
    dismissNotice(LEFT_OUT_BANNER);
    dismissNotice(BANNER);
  });

  function retry(): void {
    attempt.abort();
    openFor(projectSignal, giveWay);
  }
  function reportFailure(error: unknown): void {
    if (signal.aborted) return;
    const message = `The terminal could not be started. ${messageOf(error)}`;
    showBanner({
      id: BANNER,
      tone: 'danger',
      message,
      required: true,
      actions: [{ label: 'Retry', run: retry }],
    });
  }

  current = open(signal, giveWay);
  current.then((terminal) => keepUpdated(terminal, signal), reportFailure);
}

/** The open project's terminal, up to date with its files, shell and mounts. It waits for the guest. */
export async function getProjectTerminal(): Promise<ProjectTerminal> {
  await firstProjectOpened();
  // If another project opens during the wait, its terminal is the one wanted.
  for (;;) {
    const opening = current;
    if (!opening) throw new Error('The terminal has not been started.');
    try {
      const terminal = await opening;
      await terminal.update();
      if (opening === current) return terminal;
    } catch (error) {
      if (opening === current) throw error;
    }
  }
}

export async function getTerminal(): Promise<Terminal> {
  return (await getProjectTerminal()).terminal;
}

function askBeforeLeaving(event: BeforeUnloadEvent): void {
  event.preventDefault();
}

export function startTerminal(giveWay: GiveWay): void {
  // The listener is there only when needed, since it keeps a page out of some browsers' back-forward cache.
  useTerminal.subscribe((state) => {
    if (findOpenEditor(state)) addEventListener('beforeunload', askBeforeLeaving);
    else removeEventListener('beforeunload', askBeforeLeaving);
  });
  onProjectOpen(({ signal }) => openFor(signal, giveWay));
}
