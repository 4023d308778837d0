import { Ellipsis, FileCode, Lock, Pencil, Play, Plus, Trash2, X } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { baseName } from '../../../files/paths.ts';
import { useTerminal } from '../../services/terminal/store.ts';
import { askForFileName } from '../../services/workspace/FileNameDialog.tsx';
import { deleteFile } from '../../services/workspace/files.ts';
import { useMarkers } from '../../services/workspace/markers.ts';
import { closeDocument, updateProject, useWorkspace } from '../../services/workspace/store.ts';
import { canCloseTab, closeTab, listTabs, useTabs } from '../../services/workspace/tabs.ts';
import { classes, IconButton, Menu, MenuItem, PaneBar, Tab, TabList } from '../../ui/index.ts';
import { Slot } from '../slots/Slot.tsx';
import styles from './Editor.module.css';

const MIDDLE_BUTTON = 1;

/** A tab's value becomes part of an id, which cannot hold spaces. */
export const tabValue = encodeURIComponent;

/** A ref for the active tab. Its list can shrink around it, and other tabs can be put before it. */
function keepInView(tab: HTMLElement | null): (() => void) | undefined {
  const list = tab?.parentElement;
  if (!tab || !list) return undefined;
  const show = () => tab.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const resizes = new ResizeObserver(show);
  const insertions = new MutationObserver(show);
  resizes.observe(list);
  insertions.observe(list, { childList: true });
  return () => {
    resizes.disconnect();
    insertions.disconnect();
  };
}

/** The focused tab is about to go, and its list passes the focus on to the one that is then selected. */
function keepFocusInList({ currentTarget }: KeyboardEvent): void {
  const list = currentTarget.parentElement;
  requestAnimationFrame(() => list?.querySelector<HTMLElement>('[aria-selected="true"]')?.focus());
}

function FileTab({ path, active, entry }: { path: string; active: boolean; entry: boolean }) {
  const deleted = useTerminal(({ deletedPaths }) => deletedPaths.includes(path));
  const hasErrors = useMarkers((owners) =>
    Object.values(owners).some((markers) =>
      markers.some((marker) => marker.path === path && marker.severity === 'error'),
    ),
  );
  const notes = [
    entry && 'Run starts this file',
    deleted && 'Deleted in the terminal',
    hasErrors && 'Has errors',
  ];

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'F2') askForFileName(path);
    // A held key would go on to delete each file that takes this one's place.
    if (event.key !== 'Delete' || event.repeat) return;
    keepFocusInList(event);
    deleteFile(path);
  }

  return (
    <Tab
      ref={active ? keepInView : undefined}
      value={tabValue(path)}
      title={notes.filter(Boolean).join('. ') || undefined}
      onDoubleClick={() => askForFileName(path)}
      onAuxClick={({ button }) => button === MIDDLE_BUTTON && canCloseTab(path) && closeTab(path)}
      onKeyDown={onKeyDown}
    >
      {entry ? <Play aria-hidden className={styles.entryMark} /> : <FileCode aria-hidden />}
      <span className={classes(styles.name, deleted && styles.deleted)}>{path}</span>
      {hasErrors && <span className={styles.errorMark} />}
    </Tab>
  );
}

function FileMenu({ path, entry, only }: { path: string; entry: boolean; only: boolean }) {
  return (
    <Menu align="end" trigger={<IconButton size="small" icon={Ellipsis} label={`Actions for ${path}`} />}>
      <MenuItem icon={Play} disabled={entry} onSelect={() => updateProject({ entry: path })}>
        Make this the entry file
      </MenuItem>
      <MenuItem icon={Pencil} hint="F2" onSelect={() => askForFileName(path)}>
        Rename…
      </MenuItem>
      <MenuItem icon={Trash2} disabled={only} onSelect={() => deleteFile(path)}>
        Delete
      </MenuItem>
    </Menu>
  );
}

export function FileTabs() {
  const opened = useTabs((tabs) => tabs.opened);
  const paths = useWorkspace(useShallow(({ project }) => listTabs(project, opened)));
  const only = useWorkspace(({ project }) => project.files.length === 1);
  const entry = useWorkspace(({ project }) => project.entry);
  const documents = useWorkspace((state) => state.documents);
  const active = useWorkspace((state) => state.activePath);
  const isClosable = useWorkspace(({ project }) => canCloseTab(active, project));
  const isProjectFile = paths.includes(active);
  return (
    <PaneBar>
      <TabList
        aria-label="Files"
        onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy({ left: deltaY })}
      >
        {paths.map((path) => (
          <FileTab key={path} path={path} active={path === active} entry={path === entry} />
        ))}
        {documents.map(({ path }) => (
          <Tab
            key={path}
            ref={path === active ? keepInView : undefined}
            value={tabValue(path)}
            title={`${path} (read-only)`}
          >
            <Lock aria-hidden />
            <span className={styles.name}>{baseName(path)}</span>
          </Tab>
        ))}
      </TabList>
      <IconButton
        size="small"
        icon={Plus}
        label="New file"
        className={styles.add}
        onClick={() => askForFileName()}
      />
      <Slot name="TabActions" />
      {isProjectFile && <FileMenu path={active} entry={active === entry} only={only} />}
      {(!isProjectFile || isClosable) && (
        <IconButton
          size="small"
          icon={X}
          label={`Close ${baseName(active)}`}
          onClick={() => (isProjectFile ? closeTab(active) : closeDocument(active))}
        />
      )}
    </PaneBar>
  );
}
