import { ChevronDown, ChevronRight, File, FileSymlink, FileTerminal } from 'lucide-react';
import { useMemo, useState } from 'react';
import { toBytes } from '../../../base/bytes.ts';
import { toContent } from '../../../files/content.ts';
import { baseName } from '../../../files/paths.ts';
import { asRegularFile, symlinkTarget } from '../../../files/tree.ts';
import { listFolders, resolveFile } from '../../services/mounts/browse.ts';
import type { Mount } from '../../services/mounts/store.ts';
import { notify } from '../../services/notices/store.ts';
import { openDocument, useWorkspace } from '../../services/workspace/store.ts';
import { Hint } from '../../ui/index.ts';
import styles from './FileBrowser.module.css';

const MAX_MATCHES = 100;

interface EntryProps {
  mount: Mount;
  path: string;
}

function openFile({ name, tree }: Mount, path: string): void {
  const found = resolveFile(tree, path);
  const entry = found === undefined ? undefined : tree[found];
  const file = entry === undefined ? undefined : asRegularFile(entry);
  if (file) openDocument({ path: `/mnt/${name}/${found}`, content: toContent(toBytes(file.content)) });
  else notify(`${path} does not lead to a file in /mnt/${name}. The terminal can follow it.`);
}

function FileEntry({ mount, path, label }: EntryProps & { label: string }) {
  const current = useWorkspace(({ activePath }) => activePath === `/mnt/${mount.name}/${path}`);
  const entry = mount.tree[path] ?? '';
  const target = symlinkTarget(entry);
  const regularIcon = asRegularFile(entry)?.executable ? FileTerminal : File;
  const Icon = target ? FileSymlink : regularIcon;
  return (
    <li>
      <button
        type="button"
        className={styles.entry}
        title={path}
        aria-current={current}
        onClick={() => openFile(mount, path)}
      >
        <Icon aria-hidden />
        <span className={styles.name}>
          {label}
          {target && <span className={styles.target}> → {target}</span>}
        </span>
      </button>
    </li>
  );
}

type FolderProps = EntryProps & { folders: Map<string, string[]> };

function FolderEntry(props: FolderProps) {
  const [open, setOpen] = useState(false);
  const Icon = open ? ChevronDown : ChevronRight;
  return (
    <li>
      <button type="button" className={styles.entry} aria-expanded={open} onClick={() => setOpen(!open)}>
        <Icon aria-hidden />
        <span className={styles.name}>{baseName(props.path)}</span>
      </button>
      {open && <FolderContents {...props} />}
    </li>
  );
}

function FolderContents({ mount, path, folders }: FolderProps) {
  return (
    <ul className={styles.list}>
      {folders
        .get(path)
        ?.map((child) =>
          folders.has(child) ? (
            <FolderEntry key={child} mount={mount} path={child} folders={folders} />
          ) : (
            <FileEntry key={child} mount={mount} path={child} label={baseName(child)} />
          ),
        )}
    </ul>
  );
}

/** A mount's folders, or with a `query` its matching files. */
export function FileBrowser({ mount, query }: { mount: Mount; query: string }) {
  const folders = useMemo(() => listFolders(mount.tree), [mount.tree]);
  if (query === '') return <FolderContents mount={mount} path="" folders={folders} />;

  const matches = Object.keys(mount.tree).filter(
    (path) => !folders.has(path) && path.toLowerCase().includes(query.toLowerCase()),
  );
  return (
    <>
      <ul className={styles.list}>
        {matches.slice(0, MAX_MATCHES).map((path) => (
          <FileEntry key={path} mount={mount} path={path} label={path} />
        ))}
      </ul>
      {matches.length === 0 && <Hint>No file matches.</Hint>}
      {matches.length > MAX_MATCHES && (
        <Hint>{matches.length - MAX_MATCHES} more. Type more of the name.</Hint>
      )}
    </>
  );
}
