// The page's one terminal session. Opening another project replaces it.

import { messageOf } from '../../../base/errors.ts';
import { deferred } from '../../../base/promises.ts';
import type { Terminal } from '../../../sandbox/index.ts';
import { getSandbox } from '../machine/sandbox.ts';
import { useMachine } from '../machine/store.ts';
import { mountsLoaded } from '../mounts/store.ts';
import { dismissNotice, notifyError, showBanner } from '../notices/store.ts';
import { useRun } from '../run/store.ts';
import { useWorkspace } from '../workspace/store.ts';
import { Session } from './project-terminal.ts';
import { dismissSyncNotices } from './sync-notices.ts';

export type { Session };

/** A pause in typing, after which the editor's text goes to the terminal. Run does not wait for it. */
const UPDATE_DELAY_MS = 150;
const BANNER = 'terminal-failed';

const firstProject = deferred();
let lifetime = new AbortController();
let current: Promise<Session> | undefined;
let updateTimer: ReturnType<typeof setTimeout> | undefined;

async function openSession(signal: AbortSignal): Promise<Session> {
  const [sandbox, { screen }] = await Promise.all([getSandbox(), import('./screen.ts'), mountsLoaded()]);
  await screen.ready;
  const session = new Session(screen, signal);
  if (!signal.aborted) await session.open(sandbox);
  return session;
}

function replaceSession(): void {
  lifetime.abort();
  lifetime = new AbortController();
  dismissSyncNotices();
  dismissNotice(BANNER);
  const { signal } = lifetime;
  current = openSession(signal);
  current.then(updateSoon, (error) => {
    if (signal.aborted) return;
    const message = `The terminal could not be started. ${messageOf(error)}`;
    showBanner({
      id: BANNER,
      tone: 'danger',
      message,
      required: true,
      actions: [{ label: 'Retry', run: replaceSession }],
    });
  });
  firstProject.resolve();
}

/** The session of the open project, up to date with its files, shell and mounts. It waits for the guest. */
export async function getSession(): Promise<Session> {
  await firstProject.promise;
  for (;;) {
    const opening = current;
    try {
      const session = await opening;
      await session?.update();
      if (session && opening === current) return session;
    } catch (error) {
      if (opening === current) throw error;
    }
  }
}

export async function getTerminal(): Promise<Terminal> {
  return (await getSession()).terminal;
}

function updateSoon(): void {
  clearTimeout(updateTimer);
  updateTimer = setTimeout(updateNow, UPDATE_DELAY_MS);
}

function updateNow(): void {
  const { signal } = lifetime;
  current?.then(
    (session) => session.update().catch((error) => signal.aborted || notifyError(error)),
    // The banner has said why there is no session.
    () => {},
  );
}

export function startTerminal(): void {
  useWorkspace.subscribe((state, previous) => {
    if (state.generation !== previous.generation) replaceSession();
    else if (state.project.shell !== previous.project.shell) updateNow();
    else if (state.project.files !== previous.project.files) updateSoon();
  });
  useMachine.subscribe((state, previous) => state.mounts !== previous.mounts && updateNow());
  useRun.subscribe(
    (state, previous) => state.phase === 'idle' && previous.phase === 'running' && updateNow(),
  );
  // On the way to the terminal, so that a command typed at once finds the file as the editor shows it.
  addEventListener('focusout', updateNow);
}
