import { InputError, messageOf } from '../../../base/errors.ts';
import { fragmentOf, holdsProject, trimPunctuation } from '../../../project/fragment.ts';
import { createProject } from '../../../project/project.ts';
import { fromProjectJson, toProjectJson } from '../../../project/schema.ts';
import { openPanel, showWorkspace } from '../layout/layout.ts';
import { dismissNotice, notify, showBanner } from '../notices/store.ts';
import type { Unreadable } from '../storage/collection.ts';
import { hasProject } from '../workspace/store.ts';
import { drafts, listDrafts } from './drafts.ts';
import { type EntryState, pushEntry, readEntry, replaceEntry } from './history.ts';
import { saveOpenProject, showDraft, showTemplate, type Template, useSaving } from './saving.ts';

export interface RouteRequest {
  /** What follows `#<name>/`, percent-decoded and without trailing punctuation. */
  path: string;
  /** The same, untouched, for routes that hold a URL. */
  rawPath: string;
  /** Aborted when the visitor goes elsewhere, whether or not `open` has finished. */
  signal: AbortSignal;
}

/**
 * Resolves to a template, which is shown and becomes a saved project when edited. Or to nothing, having
 * called `openProject` itself or left the editor alone. What it throws is shown to the visitor.
 */
export type Route = (request: RouteRequest) => Promise<Template | undefined>;

const WELCOME_FRAGMENT = 'example/nameref-append';
const LINK_BANNER = 'link';

let routes = new Map<string, Route>();
let navigation = new AbortController();

/** Goes to a fragment, given without `#`. The empty one is the visitor's last project. A plain link works too. */
export function navigate(fragment: string, { replace = false } = {}): Promise<void> {
  if (replace || (fragment !== '' && location.hash === `#${fragment}`)) replaceEntry({}, fragment);
  else pushEntry({}, fragment);
  return follow();
}

function visit(state: EntryState): Promise<void> {
  pushEntry(state);
  showWorkspace();
  return follow();
}

export function openDraft(id: string): Promise<void> {
  return visit({ draft: id });
}

/** Opens something that has no address. The visitor's project stays in their list, and Back returns to it. */
export function openTemplate({ project, title }: Omit<Template, 'origin'>): Promise<void> {
  return visit({ template: { project: toProjectJson(project), title } });
}

/** Goes to a fragment whose route finds the template in the history entry, and so need not fetch it again. */
export function openAt(
  fragment: string,
  { project, title }: Omit<Template, 'origin'>,
  { replace = false } = {},
): Promise<void> {
  (replace ? replaceEntry : pushEntry)({ template: { project: toProjectJson(project), title } }, fragment);
  return follow();
}

/** As `openTemplate`, but saved at once: for files that the visitor brought. */
export function openAsNewProject(template: Omit<Template, 'origin'>): void {
  beginNavigation();
  pushEntry({});
  showTemplate({ ...template, origin: { kind: 'new' } });
  saveOpenProject();
  showWorkspace();
}

/** For a route that wraps another address. */
export async function resolveFragment(fragment: string, signal: AbortSignal): Promise<Template | undefined> {
  if (holdsProject(fragment)) {
    const { decodeLink } = await import('../../../project/link.ts');
    const { name, ...project } = decodeLink(fragment);
    return { project, title: name, origin: { kind: 'link' } };
  }
  const [name = '', ...rest] = fragment.split('/');
  const route = routes.get(trimPunctuation(name));
  if (!route)
    throw new InputError('This link is not in a form that Bashlab knows. It may be cut off or damaged.');
  const rawPath = rest.join('/');
  return route({ path: trimPunctuation(rawPath), rawPath, signal });
}

function reportDamage({ problem }: Unreadable): void {
  notify(`A saved project could not be opened. ${problem} What is left of it can be downloaded.`, {
    tone: 'danger',
    actions: [{ label: 'Show projects', run: () => openPanel('projects') }],
  });
}

/** What the bare address shows: this entry's own project, else the last one edited, else the first example. */
async function showOwnProject(signal: AbortSignal): Promise<void> {
  const { draft, template, welcome } = readEntry();
  if (template)
    return showTemplate({ ...template, project: fromProjectJson(template.project), origin: { kind: 'new' } });

  await drafts.flush();
  const wanted = draft === undefined ? undefined : await drafts.get(draft);
  const { saved, damaged } =
    welcome || (wanted && 'value' in wanted) ? { saved: [], damaged: [] } : await listDrafts();
  const found = wanted && 'value' in wanted ? wanted : saved[0];
  if (signal.aborted) return;
  if (damaged[0]) reportDamage(damaged[0]);

  if (found) {
    replaceEntry({ draft: found.key });
    const saving = useSaving.getState();
    if (saving.kind !== 'draft' || saving.id !== found.key) showDraft(found);
    return;
  }
  const example = await resolveFragment(WELCOME_FRAGMENT, signal).catch(() => undefined);
  if (signal.aborted) return;
  if (!welcome) replaceEntry({ welcome: true });
  showTemplate(example ?? { project: createProject(), origin: { kind: 'new' } });
}

function beginNavigation(): AbortSignal {
  navigation.abort();
  navigation = new AbortController();
  dismissNotice(LINK_BANNER);
  return navigation.signal;
}

/** Shows what the current history entry stands for. */
async function follow(): Promise<void> {
  const signal = beginNavigation();
  const fragment = fragmentOf(location.hash);
  try {
    if (fragment === '') return await showOwnProject(signal);
    const template = await resolveFragment(fragment, signal);
    if (template && !signal.aborted) {
      showTemplate(template);
      showWorkspace();
      template.onOpen?.();
    }
  } catch (error) {
    if (!signal.aborted) showBanner({ id: LINK_BANNER, tone: 'danger', message: messageOf(error) });
  }
  if (fragment !== '' && !signal.aborted && !hasProject()) await showOwnProject(signal);
}

/** Opens what the address stands for, now and at each Back and Forward. `named` are the features' routes. */
export async function startRouter(named: Iterable<[name: string, route: Route]>): Promise<void> {
  routes = new Map(named);
  addEventListener('popstate', follow);
  await follow();
  // A route can open a panel and no project, and another navigation can overtake the first.
  if (!hasProject()) showTemplate({ project: createProject(), origin: { kind: 'new' } });
}
