import { Ellipsis, FileArchive, Folder, Globe, Package, Pencil, RefreshCw, Trash2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { MountRef } from '../../../project/project.ts';
import { askForUrl, pickArchive, pickFolder } from '../../services/import/actions.tsx';
import {
  describeSize,
  fetchMount,
  removeLibrary,
  renameLibrary,
  setProjectMount,
} from '../../services/mounts/actions.ts';
import { mountNameProblem } from '../../services/mounts/names.ts';
import { hostOf, type Library, resolveMounts, useLibraries } from '../../services/mounts/store.ts';
import { showDialog } from '../../services/notices/store.ts';
import { useWorkspace } from '../../services/workspace/store.ts';
import {
  Button,
  Callout,
  EmptyState,
  FieldDialog,
  Hint,
  IconButton,
  Menu,
  MenuItem,
  Row,
  SearchField,
  Stack,
} from '../../ui/index.ts';
import { FileBrowser } from './FileBrowser.tsx';
import styles from './MountsPanel.module.css';

function askToRename(library: Library): void {
  const taken = (name: string) =>
    name !== library.name && useLibraries.getState().own.some((other) => other.name === name);
  showDialog((close) => (
    <FieldDialog
      title={`Rename /mnt/${library.name}`}
      label="Name"
      initial={library.name}
      maxLength={80}
      action="Rename"
      check={(name) => (taken(name) ? `/mnt/${name} is taken.` : mountNameProblem(name))}
      onSubmit={(name) => void renameLibrary(library, name)}
      onClose={close}
    />
  ));
}

function LibraryMenu({ library }: { library: Library }) {
  const { name, source, url } = library;
  return (
    <Menu
      align="end"
      trigger={<IconButton size="small" icon={Ellipsis} label={`Actions for /mnt/${name}`} />}
    >
      {source === 'own' && (
        <MenuItem icon={Pencil} onSelect={() => askToRename(library)}>
          Rename…
        </MenuItem>
      )}
      {url && (
        <MenuItem icon={RefreshCw} onSelect={() => fetchMount(name, url)}>
          Fetch again from {hostOf(url)}
        </MenuItem>
      )}
      <MenuItem icon={Trash2} onSelect={() => removeLibrary(library)}>
        Remove
      </MenuItem>
    </Menu>
  );
}

function MountedLibrary({ library, query }: { library: Library; query: string }) {
  const { name, source, url, tree } = library;
  const size = useMemo(() => describeSize(tree), [tree]);
  const localOrigin = source === 'site' ? 'from this site' : 'in this browser';
  return (
    <section className={styles.library} aria-label={`/mnt/${name}`}>
      <div className={styles.header}>
        <div>
          <h3 className={styles.path}>/mnt/{name}</h3>
          <Hint>
            {size}, {url ? `from ${hostOf(url)}` : localOrigin}
          </Hint>
        </div>
        {source !== 'site' && <LibraryMenu library={library} />}
      </div>
      <FileBrowser library={library} query={query} />
    </section>
  );
}

function MissingLibrary({ name, url }: MountRef) {
  const actions = (
    <>
      {url && (
        <Button size="small" onClick={() => fetchMount(name, url)}>
          Fetch from {hostOf(url)}
        </Button>
      )}
      <Button size="small" variant="ghost" onClick={() => setProjectMount(name)}>
        Do without
      </Button>
    </>
  );
  return (
    <Callout tone="warning" actions={actions}>
      This project asks for /mnt/{name}
      {url ? (
        <span className={styles.address}>, from {new URL(url).href}</span>
      ) : (
        '. Add a library of that name.'
      )}
    </Callout>
  );
}

export default function MountsPanel() {
  const libraries = useLibraries();
  const refs = useWorkspace(({ project }) => project.mounts);
  const { mounted, missing } = useMemo(() => resolveMounts(libraries, refs), [libraries, refs]);
  const [query, setQuery] = useState('');

  return (
    <>
      <Stack padded>
        <Row role="group" aria-label="Mount a library">
          <Button size="small" icon={Folder} onClick={pickFolder}>
            Folder
          </Button>
          <Button size="small" icon={FileArchive} onClick={pickArchive}>
            Archive
          </Button>
          <Button size="small" icon={Globe} onClick={askForUrl}>
            URL
          </Button>
        </Row>
        {missing.map((ref) => (
          <MissingLibrary key={ref.name} {...ref} />
        ))}
        {mounted.length > 0 && (
          <SearchField label="Find a file" value={query} onChange={(event) => setQuery(event.target.value)} />
        )}
        {mounted.map((library) => (
          <MountedLibrary key={library.name} library={library} query={query.trim()} />
        ))}
      </Stack>
      {mounted.length + missing.length === 0 && (
        <EmptyState icon={Package} title="Bring any bash library">
          <Hint>
            Drop a folder, .zip or .tar.gz on the page. It appears under /mnt, in the terminal and in every
            run.
          </Hint>
        </EmptyState>
      )}
    </>
  );
}
