import { Table } from 'lucide-react';
import { messageOf } from '../../../../base/errors.ts';
import { buildClassTables, type ClassRow, isSameExport } from '../../../../workshop/class-table.ts';
import type { ProgressFile } from '../../../../workshop/progress.ts';
import { pickFiles } from '../../../services/disk/pick-files.ts';
import { announce, notifyError, showDialog } from '../../../services/notices/store.ts';
import { createStore } from '../../../services/state/stores.ts';
import { Button, Callout, Dialog, EmptyState } from '../../../ui/index.ts';
import { importProgress, readProgressFile } from '../learn/transfer.tsx';
import { ClassResults } from './ClassResults.tsx';

/** Learners' names and work are never stored: they last as long as the page. */
const useClass = createStore('classTable', () => ({
  files: [] as ProgressFile[],
  /** Files that share a name, and that the teacher has said are not one learner's. */
  apart: [] as ProgressFile[],
  errors: [] as string[],
  isOpen: false,
}));

/** Adds the files to those dropped before. One that cannot be read does not keep the others out. */
export async function showClassTable(dropped: File[]): Promise<void> {
  const results = await Promise.allSettled(dropped.map(readProgressFile));
  const { files, isOpen } = useClass.getState();
  useClass.setState({
    files: [...files, ...results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []))],
    errors: results.flatMap((result) => (result.status === 'rejected' ? messageOf(result.reason) : [])),
    isOpen: true,
  });
  if (isOpen) return;
  showDialog((close) => (
    <ClassDialog
      onClose={() => {
        useClass.setState({ isOpen: false });
        close();
      }}
    />
  ));
}

function removeRow(row: ClassRow): void {
  const stays = (file: ProgressFile) => !row.files.some((other) => isSameExport(file, other));
  useClass.setState(({ files, apart }) => ({ files: files.filter(stays), apart: apart.filter(stays) }));
  announce(`Removed ${row.learner}.`);
}

function splitRow(row: ClassRow): void {
  useClass.setState(({ apart }) => ({ apart: [...apart, ...row.files] }));
}

function ClassDialog({ onClose }: { onClose: () => void }) {
  const { files, apart, errors } = useClass();
  const clear = () => useClass.setState({ files: [], apart: [], errors: [] });
  const only = files.length === 1 ? files[0] : undefined;

  function takeAsOwn(file: ProgressFile) {
    clear();
    onClose();
    importProgress(file).catch(notifyError);
  }

  const footer = (
    <>
      {files.length > 0 && <Button onClick={clear}>Clear</Button>}
      <Button onClick={() => pickFiles().then(showClassTable)}>Add files</Button>
      {only && (
        <Button variant="primary" onClick={() => takeAsOwn(only)}>
          Import as my progress
        </Button>
      )}
    </>
  );
  return (
    <Dialog wide title="Class table" footer={footer} onClose={onClose}>
      {[...new Set(errors)].map((error) => (
        <Callout key={error} tone="danger" role="alert">
          {error}
        </Callout>
      ))}
      {files.length === 0 && (
        <EmptyState icon={Table} title="Who passed which step?">
          Drop the progress files that your learners exported. They stay on this computer.
        </EmptyState>
      )}
      {buildClassTables(files, apart).map((table) => (
        <ClassResults key={table.workshop.id} table={table} onRemove={removeRow} onSplit={splitRow} />
      ))}
    </Dialog>
  );
}
