import { ARCHIVED_SUITES, listVersions } from '../../../site/old-bash.ts';
import { CodeBlock, CopyButton, Dialog, Hint } from '../../ui/index.ts';
import { showDialog } from '../notices/store.ts';

/** Says how to add shells that are not installed, where the page cannot do it. */
export function explainMissingShells(ids: readonly string[]): void {
  const archived = ids.filter((id) => ARCHIVED_SUITES.has(id));
  const isArchived = archived.length > 0;
  const command = `bashlab shells add ${isArchived ? archived.join(' ') : 'FILE'}`;
  showDialog((close) => (
    <Dialog
      title={isArchived ? `Add bash ${listVersions(archived)}` : 'Add a shell'}
      description="Whoever runs this site can do that, and so can you, in a copy of Bashlab on your own computer:"
      footer={<CopyButton text={command}>Copy the command</CopyButton>}
      onClose={close}
    >
      <CodeBlock>{command}</CodeBlock>
      <Hint>
        {isArchived
          ? 'That fetches the real program from Debian’s archive of old releases.'
          : 'Debian’s archive does not have this shell, so FILE is an i386 executable or .deb of it.'}{' '}
        Then reload this page, or export the site again.
      </Hint>
    </Dialog>
  ));
}
