import { BASH_VERSIONS, DEFAULT_SHELL, isBash, type Shell } from '../../../sandbox/index.ts';
import { dismissNotice, notify, showBanner } from '../notices/store.ts';
import { getProject, updateProject, useWorkspace } from '../workspace/store.ts';
import { addShells } from './add-shells.ts';
import { useMachine } from './store.ts';

const BANNER = 'missing-shell';

export function shellLabel({ name, version }: Shell): string {
  return `${name} ${version}`;
}

/** What to call a shell that is not here, and so has no exact version. Links can hold any id. */
export function missingShellLabel(id: string): string {
  return /^\d+\.\d+$/.test(id) ? `bash ${id}` : id.slice(0, 20);
}

export function findShell(id: string): Shell | undefined {
  return useMachine.getState().shells.find((shell) => shell.id === id);
}

/** The installed bash fewest releases away from `id`, the newer of two. */
export function nearestShell(id: string): Shell | undefined {
  if (!/^\d+\.\d+$/.test(id)) return findShell(DEFAULT_SHELL);
  const place = (version: string) => BASH_VERSIONS.filter((known) => Number(known) < Number(version)).length;
  const distance = (shell: Shell) => Math.abs(place(shell.id) - place(id));
  return useMachine
    .getState()
    .shells.filter(isBash)
    .reverse()
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** The project stays on its shell, since a change of shell would end what is running at the prompt. */
export async function addShell(id: string): Promise<void> {
  const [added] = (await addShells([id])).map(findShell);
  if (!added) return;
  const use = { label: 'Use it', run: () => updateProject({ shell: id }) };
  notify(`Added ${shellLabel(added)}.`, { tone: 'success', actions: getProject().shell === id ? [] : [use] });
}

/** Whether the project's shell can run. If it is missing, the page says so and offers another, but never swaps. */
export function checkShell(): boolean {
  const id = getProject().shell;
  if (useMachine.getState().shells.length === 0 || findShell(id)) {
    dismissNotice(BANNER);
    return true;
  }
  const nearest = nearestShell(id);
  const useNearest = nearest && {
    label: `Use ${shellLabel(nearest)}`,
    run: () => updateProject({ shell: nearest.id }),
  };
  const add = () => {
    void addShell(id);
    checkShell();
  };
  showBanner({
    id: BANNER,
    tone: 'warning',
    required: true,
    message: `This project asks for ${missingShellLabel(id)}, which is not installed on this site. Another version may behave differently.`,
    actions: [...(useNearest ? [useNearest] : []), { label: 'Add it', run: add }],
  });
  return false;
}

export function watchForMissingShell(): void {
  useMachine.subscribe((state, previous) => state.shells !== previous.shells && checkShell());
  useWorkspace.subscribe((state, previous) => state.project.shell !== previous.project.shell && checkShell());
}
