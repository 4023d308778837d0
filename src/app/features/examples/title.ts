import { entryFile, type Project } from '../../../project/project.ts';
import { nameOf } from '../../services/projects/actions.tsx';
import { saveOpenProject } from '../../services/projects/saving.ts';
import { onProjectEdit } from '../../services/workspace/lifetime.ts';
import { getProject, type OpenProject } from '../../services/workspace/store.ts';
import type { Example } from './example.ts';
import { resembles } from './resemblance.ts';
import { findExample } from './route.ts';

export function isEditOf(project: Project, original: Project): boolean {
  const [script, before] = [project, original].map((each) => entryFile(each).content);
  return typeof script === 'string' && typeof before === 'string' && resembles(script, before);
}

/** A project has an example's title only while it holds that example, also after a reload or from a link. */
export function keepTitleTrue({ signal }: OpenProject): void {
  let found: Promise<Example | undefined> | undefined;
  let isWithdrawn = false;
  onProjectEdit(signal, async () => {
    const name = nameOf();
    found ??= name ? findExample(({ title }) => title === name).catch(() => undefined) : undefined;
    const example = await found;
    if (!example || signal.aborted) return;
    const isExample = isEditOf(getProject(), example.project);
    if (nameOf() === example.title && !isExample) {
      isWithdrawn = true;
      saveOpenProject({ name: undefined });
    } else if (isWithdrawn && isExample && !nameOf()) {
      saveOpenProject({ name: example.title });
    }
  });
}
