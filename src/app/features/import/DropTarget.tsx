import { FolderOpen, Upload } from 'lucide-react';
import { useEffect, useState } from 'react';
import { withImporter } from '../../services/import/actions.tsx';
import type { FolderUse } from '../../services/import/importer.ts';
import { classes, EmptyState, Hint } from '../../ui/index.ts';
import styles from './DropTarget.module.css';

/** The items are gone once the event is over, so they are taken out before anything is awaited. */
function receive(transfer: DataTransfer, use?: FolderUse): void {
  const files: File[] = [];
  const folders: FileSystemDirectoryEntry[] = [];
  for (const item of transfer.items) {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (entry?.isDirectory) folders.push(entry as FileSystemDirectoryEntry);
    else if (file) files.push(file);
  }
  void withImporter(({ openFiles }) => openFiles(files, folders, use));
}

/** Takes the event from the editor and the terminal, if it carries files. */
function claim(event: Event, transfer: DataTransfer | null): transfer is DataTransfer {
  if (!transfer?.types.includes('Files')) return false;
  event.preventDefault();
  event.stopPropagation();
  return true;
}

/** A folder that is dropped on the lowest third of the page is to be edited. The style sheet draws that part. */
function folderUseAt({ clientY }: DragEvent): FolderUse {
  return clientY > (innerHeight * 2) / 3 ? 'project' : 'mount';
}

export function DropTarget() {
  const [use, setUse] = useState<FolderUse>('mount');
  /** Each element that the pointer crosses has an enter and a leave of its own. */
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const onDrop = (event: DragEvent) => {
      setDepth(0);
      if (claim(event, event.dataTransfer)) receive(event.dataTransfer, folderUseAt(event));
    };
    const onCross = (step: number) => (event: DragEvent) => {
      if (!claim(event, event.dataTransfer)) return;
      setDepth((old) => Math.max(0, old + step));
      // The drop goes to the element last entered, even if the editor or the terminal has redrawn it since.
      // From outside the document it would never reach the window.
      event.target?.addEventListener('drop', onDrop as EventListener, options);
    };
    const onPaste = (event: ClipboardEvent) => {
      const transfer = event.clipboardData;
      // Text copied from a word processor comes with a picture of itself.
      if (!transfer?.types.includes('text/html') && claim(event, transfer)) receive(transfer);
    };
    addEventListener('dragenter', onCross(1), options);
    addEventListener('dragleave', onCross(-1), options);
    addEventListener(
      'dragover',
      (event) => claim(event, event.dataTransfer) && setUse(folderUseAt(event)),
      options,
    );
    addEventListener('drop', onDrop, options);
    addEventListener('paste', onPaste, options);
    // No mouse events come during a drag, so one means that it ended without our hearing of it.
    addEventListener('mousedown', () => setDepth(0), options);
    return () => listening.abort();
  }, []);

  if (depth === 0) return null;
  return (
    <div className={styles.target}>
      <div className={classes(styles.zone, use === 'mount' && styles.chosen)}>
        <EmptyState icon={Upload} title="Drop to open">
          <Hint>
            Scripts open as a new project, data joins this one, and a folder or archive is mounted under /mnt.
          </Hint>
        </EmptyState>
      </div>
      <div className={classes(styles.zone, use === 'project' && styles.chosen)}>
        <EmptyState icon={FolderOpen} title="Drop a folder here to edit it as a project" />
      </div>
    </div>
  );
}
