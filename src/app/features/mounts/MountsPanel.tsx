import {
  Ellipsis,
  FileArchive,
  Folder,
  FolderOpen,
  Globe,
  Package,
  Pencil,
  RefreshCw,
  Trash2,
} from 'lucide-react';
import { useMemo, useState } from 'react';
import type { MountRef } from '../../../project/project.ts';
import { askForUrl, pickArchive, pickFolder, withImporter } from '../../services/import/actions.tsx';
import {
  describeSize,
  fetchMount,
  removeMount,
  renameMount,
  setProjectMount,
} from '../../services/mounts/actions.ts';
import { mountNameProblem } from '../../services/mounts/names.ts';
import { hostOf, type Mount, resolveMounts, useMountLayers } from '../../services/mounts/store.ts';
import { showDialog } from '../../services/notices/store.ts';
import { StorageNote } from '../../services/storage/StorageNote.tsx';
import { useWorkspace } from '../../services/workspace/store.ts';
import {
  Button,
  Callout,
  EmptyState,
  FieldDialog,
  formatTime,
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
import { SuggestionList } from './SuggestionList.tsx';

function askToRename(mount: Mount): void {
  const taken = (name: string) =>
    name !== mount.name && useMountLayers.getState().browser.some((other) => other.name === name);
  showDialog((close) => (
    <FieldDialog
      title={`Rename /mnt/${mount.name}`}
      label="Name"
      initial={mount.name}
      maxLength={80}
      action="Rename"
      check={(name) => (taken(name) ? `/mnt/${name} is taken.` : mountNameProblem(name))}
      onSubmit={(name) => void renameMount(mount, name)}
      onClose={close}
    />
  ));
}

function MountMenu({ mount }: { mount: Mount }) {
  const { name, layer, url, tree } = mount;
  return (
    <Menu
      align="end"
      trigger={<IconButton size="small" icon={Ellipsis} label={`Actions for /mnt/${name}`} />}
    >
      {layer === 'browser' && (
        <MenuItem icon={Pencil} onSelect={() => askToRename(mount)}>
          Rename…
        </MenuItem>
      )}
      {url && (
        <MenuItem icon={RefreshCw} onSelect={() => fetchMount(name, url)}>
          Fetch again from {hostOf(url)}
        </MenuItem>
      )}
      <MenuItem
        icon={FolderOpen}
        onSelect={() => withImporter(async ({ openAsProject }) => openAsProject(name, tree))}
      >
        Edit a copy as a project
      </MenuItem>
      <MenuItem icon={Trash2} onSelect={() => removeMount(mount)}>
        Remove
      </MenuItem>
    </Menu>
  );
}

function MountSection({ mount, query }: { mount: Mount; query: string }) {
  const { name, layer, url, tree, savedAt } = mount;
  const size = useMemo(() => describeSize(tree), [tree]);
  const localOrigin = layer === 'site' ? 'from this site' : 'in this browser';
  return (
    <section className={styles.mount} aria-label={`/mnt/${name}`}>
      <div className={styles.header}>
        <div>
          <h3 className={styles.path}>/mnt/{name}</h3>
          <Hint>
            {size}, {url ? `fetched from ${hostOf(url)} on ${formatTime(savedAt)}` : localOrigin}
          </Hint>
        </div>
        {layer !== 'site' && <MountMenu mount={mount} />}
      </div>
      <FileBrowser mount={mount} query={query} />
    </section>
  );
}

function MissingMount({ name, url }: MountRef) {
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
  const layers = useMountLayers();
  const refs = useWorkspace(({ project }) => project.mounts);
  const { mounted, missing } = useMemo(() => resolveMounts(layers, refs), [layers, refs]);
  const [query, setQuery] = useState('');

  return (
    <>
      <Stack padded>
        <Row role="group" aria-label="Mount a library">
          <Button size="small" icon={Folder} onClick={() => pickFolder('mount')}>
            Folder
          </Button>
          <Button size="small" icon={FileArchive} onClick={pickArchive}>
            Archive
          </Button>
          <Button size="small" icon={Globe} onClick={() => askForUrl()}>
            URL
          </Button>
        </Row>
        {missing.map((ref) => (
          <MissingMount key={ref.name} {...ref} />
        ))}
        {mounted.length > 0 && (
          <SearchField label="Find a file" value={query} onChange={(event) => setQuery(event.target.value)} />
        )}
        {mounted.map((mount) => (
          <MountSection key={mount.name} mount={mount} query={query.trim()} />
        ))}
        {layers.browser.length > 0 && <StorageNote>Keep the originals of what you mount.</StorageNote>}
      </Stack>
      {mounted.length + missing.length === 0 && (
        <EmptyState icon={Package} title="Bring any bash library">
          <Hint>
            Drop a folder, .zip or .tar.gz on the page. It appears under /mnt, in the terminal and in every
            run.
          </Hint>
        </EmptyState>
      )}
      <SuggestionList />
    </>
  );
}
