import { Download, FileCode, FileWarning, FolderOpen, Pencil, Plus, Trash2 } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { suggestTitle } from '../../../project/draft.ts';
import { saveFile } from '../../services/disk/save-file.ts';
import { useLayout } from '../../services/layout/layout.ts';
import { notify } from '../../services/notices/store.ts';
import { askToRename, startNewProject } from '../../services/projects/actions.tsx';
import { drafts, listDrafts, type SavedDraft } from '../../services/projects/drafts.ts';
import { navigate, openDraft } from '../../services/projects/router.ts';
import { useSaving } from '../../services/projects/saving.ts';
import type { Unreadable } from '../../services/storage/collection.ts';
import { StorageNote } from '../../services/storage/StorageNote.tsx';
import {
  Button,
  EmptyState,
  formatTime,
  Hint,
  IconButton,
  List,
  ListItem,
  Stack,
  usePause,
} from '../../ui/index.ts';

type Drafts = Awaited<ReturnType<typeof listDrafts>>;

/** The list is read again after each save, so only while it can be seen. */
function useDrafts(): Drafts | undefined {
  const [list, setList] = useState<Drafts>();
  const visible = useLayout(({ panel }) => panel === 'projects');
  useEffect(() => {
    if (!visible) return;
    const shown = new AbortController();
    const refresh = () => void listDrafts().then(setList);
    refresh();
    drafts.subscribe(refresh, shown.signal);
    return () => shown.abort();
  }, [visible]);
  return list;
}

interface ItemProps<Item> {
  item: Item;
  /** A project has just been deleted, and another may have moved under the pointer. */
  paused: boolean;
  onDelete: (id: string, title: string) => void;
}

function SavedItem({ item: { key: id, value: draft, revision }, paused, onDelete }: ItemProps<SavedDraft>) {
  const current = useSaving((saving) => saving.kind === 'draft' && saving.id === id);
  const title = draft.name ?? suggestTitle(draft.project);
  const { length } = draft.project.files;
  return (
    <ListItem
      icon={FileCode}
      title={title}
      description={`${formatTime(revision?.savedAt)}${length > 1 ? ` · ${length} files` : ''}`}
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
            aria-disabled={paused || undefined}
            onClick={() => onDelete(id, title)}
          />
        </>
      }
    />
  );
}

function DamagedItem({ item: { key: id, problem, record }, paused, onDelete }: ItemProps<Unreadable>) {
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
            aria-disabled={paused || undefined}
            onClick={() => onDelete(id, title)}
          />
        </>
      }
    />
  );
}

export default function ProjectsPanel() {
  const list = useDrafts();
  const [paused, pause] = usePause();
  const newButton = useRef<HTMLButtonElement>(null);

  async function remove(id: string, title: string) {
    pause();
    // The button that has the focus is about to go.
    newButton.current?.focus();
    const undo = await drafts.remove(id);
    const saving = useSaving.getState();
    if (saving.kind === 'draft' && saving.id === id) await navigate('', { replace: true });
    notify(`Deleted "${title}".`, { id: `deleted ${id}`, actions: [{ label: 'Undo', run: undo }] });
  }

  const empty = list && list.saved.length + list.damaged.length === 0;
  return (
    <>
      <Stack padded>
        <Button ref={newButton} icon={Plus} onClick={startNewProject}>
          New project
        </Button>
        {list && !empty && (
          <>
            <List>
              {list.saved.map((saved) => (
                <SavedItem key={saved.key} item={saved} paused={paused} onDelete={remove} />
              ))}
              {list.damaged.map((damaged) => (
                <DamagedItem key={damaged.key} item={damaged} paused={paused} onDelete={remove} />
              ))}
            </List>
            <Hint>Projects are kept in this browser only. Share makes a link or a zip that lasts.</Hint>
            <StorageNote />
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
