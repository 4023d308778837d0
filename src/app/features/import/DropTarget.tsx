import { Upload } from 'lucide-react';
import { useEffect, useState } from 'react';
import { withImporter } from '../../services/import/actions.tsx';
import { EmptyState, Hint } from '../../ui/index.ts';
import styles from './DropTarget.module.css';

/** The items are gone once the event is over, so they are taken out before anything is awaited. */
function receive(transfer: DataTransfer): void {
  const files: File[] = [];
  const folders: FileSystemDirectoryEntry[] = [];
  for (const item of transfer.items) {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (entry?.isDirectory) folders.push(entry as FileSystemDirectoryEntry);
    else if (file) files.push(file);
  }
  void withImporter(({ openFiles }) => openFiles(files, folders));
}

/** Takes the event from the editor and the terminal, if it carries files. */
function claim(event: Event, transfer: DataTransfer | null): transfer is DataTransfer {
  if (!transfer?.types.includes('Files')) return false;
  event.preventDefault();
  event.stopPropagation();
  return true;
}

export function DropTarget() {
  /** Each element that the pointer crosses has an enter and a leave of its own. */
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const onDrop = (event: DragEvent) => {
      setDepth(0);
      if (claim(event, event.dataTransfer)) receive(event.dataTransfer);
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
    addEventListener('dragover', (event) => claim(event, event.dataTransfer), options);
    addEventListener('drop', onDrop, options);
    addEventListener('paste', onPaste, options);
    // No mouse events come during a drag, so one means that it ended without our hearing of it.
    addEventListener('mousedown', () => setDepth(0), options);
    return () => listening.abort();
  }, []);

  if (depth === 0) return null;
  return (
    <div className={styles.target}>
      <EmptyState icon={Upload} title="Drop to open">
        <Hint>
          Scripts open as a new project, data joins this one, and a folder or archive is mounted under /mnt.
        </Hint>
      </EmptyState>
    </div>
  );
}
