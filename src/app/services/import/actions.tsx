import { lazy } from 'react';
import { pickFiles } from '../disk/pick-files.ts';
import { notifyError, showDialog } from '../notices/store.ts';
import type { FolderUse } from './importer.ts';

const UrlDialog = lazy(() => import('../mounts/UrlDialog.tsx'));
const AddressDialog = lazy(() => import('./AddressDialog.tsx'));

/** Runs `action` with the code that reads files, which loads on first use. */
export async function withImporter(
  action: (importer: typeof import('./importer.ts')) => Promise<void>,
): Promise<void> {
  try {
    await action(await import('./importer.ts'));
  } catch (error) {
    notifyError(error);
  }
}

export async function pickFilesToOpen(): Promise<void> {
  const files = await pickFiles();
  await withImporter(({ openFiles }) => openFiles(files));
}

export async function pickFilesToAdd(): Promise<void> {
  const files = await pickFiles();
  await withImporter(({ addFiles }) => addFiles(files));
}

export async function pickArchive(): Promise<void> {
  const files = await pickFiles({ accept: '.zip,.gz,.tgz,.tar' });
  await withImporter(({ openArchives }) => openArchives(files));
}

export async function pickFolder(use: FolderUse): Promise<void> {
  const files = await pickFiles({ folder: true });
  await withImporter(({ openPickedFolder }) => openPickedFolder(files, use));
}

export function askForAddress(): void {
  showDialog((close) => <AddressDialog onClose={close} />);
}

/** For a mount. */
export function askForUrl(initial = ''): void {
  showDialog((close) => <UrlDialog initial={initial} onClose={close} />);
}
