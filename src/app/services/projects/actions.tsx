import { suggestTitle } from '../../../project/draft.ts';
import { createProject, type Project } from '../../../project/project.ts';
import { FieldDialog } from '../../ui/index.ts';
import { showDialog } from '../notices/store.ts';
import { getProject } from '../workspace/store.ts';
import { openTemplate } from './router.ts';
import { type Saving, saveOpenProject, useSaving } from './saving.ts';

export function titleOf(saving: Saving = useSaving.getState(), project: Project = getProject()): string {
  return (saving.kind !== 'elsewhere' && saving.name) || suggestTitle(project);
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
      maxLength={80}
      action="Rename"
      onSubmit={(name) => saveOpenProject({ name: name || undefined })}
      onClose={close}
    />
  ));
}
