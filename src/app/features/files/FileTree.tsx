import { ChevronDown, ChevronRight, File, FileCode, FileSymlink, Play } from 'lucide-react';
import { type CSSProperties, type KeyboardEvent, useEffect, useMemo, useRef, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { repositoryOf } from '../../../files/extras.ts';
import { baseName, parentFolders } from '../../../files/paths.ts';
import { looksLikeScript } from '../../../files/sniff.ts';
import { symlinkTarget } from '../../../files/tree.ts';
import type { FileTree as Tree } from '../../../files/types.ts';
import { toFileTree } from '../../../project/project.ts';
import { listFolders, resolveFile } from '../../services/mounts/browse.ts';
import { notify } from '../../services/notices/store.ts';
import { askForFileName } from '../../services/workspace/FileNameDialog.tsx';
import { deleteFile } from '../../services/workspace/files.ts';
import { findFile, showFile, useWorkspace } from '../../services/workspace/store.ts';
import styles from './Files.module.css';
import { followKey, listRows, type TreeRow } from './rows.ts';

/** The project's files without their contents, so that typing does not draw the tree again. */
function useOutline(): Tree {
  const paths = useWorkspace(useShallow(({ project }) => project.files.map(({ path }) => path)));
  const extras = useWorkspace(({ project }) => project.extras);
  return useMemo(() => {
    const files = paths.map((path) => ({ path, content: '' }));
    return toFileTree(
      files,
      extras?.filter(({ path }) => !repositoryOf(path)),
    );
  }, [paths, extras]);
}

function iconOf({ path, expanded }: TreeRow, isEntry: boolean, isLink: boolean) {
  if (expanded !== undefined) return expanded ? ChevronDown : ChevronRight;
  if (isEntry) return Play;
  if (isLink) return FileSymlink;
  return looksLikeScript(path, findFile(path)?.content ?? '') ? FileCode : File;
}

function RowLabel({ row, target }: { row: TreeRow; target?: string }) {
  const isEntry = useWorkspace(({ project }) => project.entry === row.path);
  const Icon = iconOf(row, isEntry, target !== undefined);
  return (
    <>
      <Icon aria-hidden className={isEntry ? styles.entryMark : undefined} />
      <span className={styles.name}>
        {baseName(row.path)}
        {target && <span className={styles.quiet}> → {target}</span>}
        {isEntry && <span className="visually-hidden">, which Run starts</span>}
      </span>
    </>
  );
}

export function FileTree() {
  const outline = useOutline();
  const active = useWorkspace((state) => state.activePath);
  const [expanded, setExpanded] = useState<ReadonlySet<string>>(new Set());
  const [focused, setFocused] = useState(active);
  const element = useRef<HTMLDivElement>(null);
  const folders = useMemo(() => listFolders(outline), [outline]);
  const rows = useMemo(() => listRows(folders, expanded), [folders, expanded]);
  const tabStop = rows.find(({ path }) => path === focused) ?? rows[0];

  useEffect(() => {
    setExpanded((old) => new Set([...old, ...parentFolders(active)]));
    setFocused(active);
    const frame = requestAnimationFrame(() =>
      element.current?.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' }),
    );
    return () => cancelAnimationFrame(frame);
  }, [active]);

  function activate({ path, expanded: isOpen }: TreeRow, { edit = false } = {}) {
    if (isOpen !== undefined) {
      return setExpanded(
        new Set(isOpen ? [...expanded].filter((other) => other !== path) : [...expanded, path]),
      );
    }
    const file = resolveFile(outline, path);
    if (!file || !findFile(file))
      return notify(`${path} does not lead to a file of the project. The terminal can follow it.`);
    showFile(file, edit ? 'as-left' : undefined);
  }

  function focus(row: TreeRow | undefined) {
    const item = row && element.current?.children[rows.indexOf(row)];
    if (item instanceof HTMLElement) item.focus();
  }

  function onKeyDown(event: KeyboardEvent, row: TreeRow) {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey) return;
    const step = followKey(rows, row, key);
    if (step === 'toggle' || key === 'Enter' || key === ' ') activate(row, { edit: key === 'Enter' });
    else if (step) focus(step);
    else if (key === 'F2' && findFile(row.path)) askForFileName(row.path);
    else if (key === 'Delete' && findFile(row.path)) {
      const index = rows.indexOf(row);
      const isAlone = row.siblings === 1;
      focus(isAlone ? rows[0] : rows[index + (row.position === row.siblings ? -1 : 1)]);
      deleteFile(row.path);
    } else return;
    event.preventDefault();
  }

  return (
    <div ref={element} role="tree" aria-label="Files of the project">
      {rows.map((row) => (
        <div
          key={row.path}
          role="treeitem"
          className={styles.row}
          style={{ '--level': row.level - 1 } as CSSProperties}
          title={row.path}
          tabIndex={row === tabStop ? 0 : -1}
          aria-level={row.level}
          aria-posinset={row.position}
          aria-setsize={row.siblings}
          aria-expanded={row.expanded}
          aria-selected={row.path === active}
          onFocus={() => setFocused(row.path)}
          onClick={() => activate(row)}
          onKeyDown={(event) => onKeyDown(event, row)}
        >
          <RowLabel row={row} target={symlinkTarget(outline[row.path] ?? '')} />
        </div>
      ))}
    </div>
  );
}
