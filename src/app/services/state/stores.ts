// All of the page's shared state. A store cannot be made without a line here.
import { create, type StoreApi, type UseBoundStore } from 'zustand';

/** A `'page'` store lasts until the page closes. A `'project'` store starts again when another project opens. */
const LIFETIMES = {
  // services/
  /** The open project, where it came from, and the file in the editor. */
  workspace: 'page',
  /** The files that have a tab, in a project too large to show them all. */
  tabs: 'project',
  /** The marks in the editor's margin, by who set them. */
  markers: 'project',
  /** Where the open project's edits are saved. */
  saving: 'project',
  /** Whether storage has refused something, and whether the browser may clear it. */
  storage: 'page',
  /** How far the guest has loaded, and its shells. */
  machine: 'page',
  /** The layers that `/mnt` is derived from. */
  mountLayers: 'page',
  /** How often the terminal has started, what runs in it, and where its files and the project's differ. */
  terminal: 'project',
  /** The terminal run under way, or how the last one ended. */
  run: 'project',
  /** The trace under way, or the last one, and the step that it is at. */
  trace: 'project',
  /** Scripts that were converted on their way in. */
  conversions: 'project',
  /** How much of the site is kept for use offline. */
  offline: 'page',
  /** Toasts, banners, dialogs and announcements. */
  notices: 'page',
  /** The open panel and output tab, and the kind of screen. */
  layout: 'page',
  /** The visitor's settings. */
  preferences: 'page',
  /** The theme in force. */
  theme: 'page',

  // features/
  /** The comparison under way, or the last one. */
  compare: 'project',
  /** The search across files. */
  files: 'project',
  /** What the checker and ShellCheck found. */
  language: 'project',
  /** The search and the open page in the library's reference. */
  reference: 'page',
  /** The open workshop, its step and the learner's progress. */
  workshop: 'page',
  /** The progress files in the class table. */
  classTable: 'page',
  /** The editor's tokenizer, which colours the code in lessons. */
  highlighter: 'page',
} as const satisfies Record<string, 'page' | 'project'>;

const projectResets: (() => void)[] = [];

export function createStore<State>(
  name: keyof typeof LIFETIMES,
  initial: () => State,
): UseBoundStore<StoreApi<State>> {
  const store = create<State>(initial);
  if (LIFETIMES[name] === 'project') projectResets.push(() => store.setState(initial(), true));
  return store;
}

/** For `openProject` alone. */
export function resetProjectStores(): void {
  for (const reset of projectResets) reset();
}

/** Like `store.subscribe`, until the signal aborts. */
export function subscribeUntil<State>(
  signal: AbortSignal,
  store: StoreApi<State>,
  listener: (state: State, previous: State) => void,
): void {
  if (!signal.aborted) signal.addEventListener('abort', store.subscribe(listener), { once: true });
}
