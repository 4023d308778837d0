import { suggestTitle } from '../../../project/draft.ts';
import { createProject, MAX_NAME_LENGTH, type Project } from '../../../project/project.ts';
import { FieldDialog } from '../../ui/index.ts';
import { showDialog } from '../notices/store.ts';
import { getProject } from '../workspace/store.ts';
import { openTemplate } from './router.ts';
import { type Saving, saveOpenProject, useSaving } from './saving.ts';

/** The open project's name, if it has been given one. */
export function nameOf(saving: Saving = useSaving.getState()): string | undefined {
  return saving.kind === 'elsewhere' ? undefined : saving.name;
}

export function titleOf(saving: Saving = useSaving.getState(), project: Project = getProject()): string {
  return nameOf(saving) || suggestTitle(project);
}

export function startNewProject(): Promise<void> {
  return openTemplate({ project: createProject({ shell: getProject().shell }) });
}

export function askToRename(): void {
  showDialog((close) => (
    <FieldDialog
      title="Rename project"
      label="Name"
      initial={titleOf()}
      maxLength={MAX_NAME_LENGTH}
      action="Rename"
      onSubmit={(name) => saveOpenProject({ name: name || undefined })}
      onClose={close}
    />
  ));
}
