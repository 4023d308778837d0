import { Download, FileCode, FileWarning, FolderOpen, Pencil, Plus, Trash2 } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { suggestTitle } from '../../../project/draft.ts';
import { saveFile } from '../../services/disk/save-file.ts';
import { useLayout } from '../../services/layout/layout.ts';
import { notify } from '../../services/notices/store.ts';
import { askToRename, startNewProject } from '../../services/projects/actions.tsx';
import {
  type DamagedDraft,
  deleteDraft,
  listDrafts,
  type SavedDraft,
  useDraftEvents,
} from '../../services/projects/drafts.ts';
import { navigate, openDraft } from '../../services/projects/router.ts';
import { useSaving } from '../../services/projects/saving.ts';
import { Button, EmptyState, Hint, IconButton, List, ListItem, Stack } from '../../ui/index.ts';

const dateFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

type Drafts = Awaited<ReturnType<typeof listDrafts>>;

/** The list is read again after each save, so only while it can be seen. */
function useDrafts(): Drafts | undefined {
  const [drafts, setDrafts] = useState<Drafts>();
  const visible = useLayout(({ panel }) => panel === 'projects');
  useEffect(() => {
    if (!visible) return;
    const refresh = () => listDrafts().then(setDrafts);
    void refresh();
    return useDraftEvents.subscribe(refresh);
  }, [visible]);
  return drafts;
}

interface ItemProps {
  onDelete: (id: string, title: string) => void;
}

function SavedItem({ id, draft, onDelete }: SavedDraft & ItemProps) {
  const current = useSaving((saving) => saving.kind === 'draft' && saving.id === id);
  const title = draft.name ?? suggestTitle(draft.project);
  const { length } = draft.project.files;
  return (
    <ListItem
      icon={FileCode}
      title={title}
      description={`${dateFormat.format(draft.revision.savedAt)}${length > 1 ? ` · ${length} files` : ''}`}
      current={current}
      onClick={() => openDraft(id)}
      trailing={
        <>
          {current && (
            <IconButton size="small" icon={Pencil} label={`Rename ${title}`} onClick={askToRename} />
          )}
          <IconButton
            size="small"
            icon={Trash2}
            label={`Delete ${title}`}
            onClick={() => onDelete(id, title)}
          />
        </>
      }
    />
  );
}

function DamagedItem({ id, problem, record, onDelete }: DamagedDraft & ItemProps) {
  const title = 'Unreadable project';
  const rescue = () => saveFile(`bashlab-${id}.json`, JSON.stringify(record, null, 2));
  return (
    <ListItem
      icon={FileWarning}
      title={title}
      description={problem}
      onClick={rescue}
      trailing={
        <>
          <IconButton size="small" icon={Download} label="Download what is left" onClick={rescue} />
          <IconButton
            size="small"
            icon={Trash2}
            label={`Delete ${title}`}
            onClick={() => onDelete(id, title)}
          />
        </>
      }
    />
  );
}

export default function ProjectsPanel() {
  const drafts = useDrafts();
  const newButton = useRef<HTMLButtonElement>(null);

  async function remove(id: string, title: string) {
    // The button that has the focus is about to go.
    newButton.current?.focus();
    const undo = await deleteDraft(id);
    const saving = useSaving.getState();
    if (saving.kind === 'draft' && saving.id === id) await navigate('', { replace: true });
    notify(`Deleted "${title}".`, { actions: [{ label: 'Undo', run: undo }] });
  }

  const empty = drafts && drafts.saved.length + drafts.damaged.length === 0;
  return (
    <>
      <Stack padded>
        <Button ref={newButton} icon={Plus} onClick={startNewProject}>
          New project
        </Button>
        {drafts && !empty && (
          <>
            <List>
              {drafts.saved.map((saved) => (
                <SavedItem key={saved.id} {...saved} onDelete={remove} />
              ))}
              {drafts.damaged.map((damaged) => (
                <DamagedItem key={damaged.id} {...damaged} onDelete={remove} />
              ))}
            </List>
            <Hint>Projects are kept in this browser only. Share makes a link or a zip that lasts.</Hint>
          </>
        )}
      </Stack>
      {empty && (
        <EmptyState icon={FolderOpen} title="No projects yet">
          <Hint>Whatever you edit is saved here as you type.</Hint>
        </EmptyState>
      )}
    </>
  );
}
