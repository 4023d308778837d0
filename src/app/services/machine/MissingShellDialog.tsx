import { CodeBlock, CopyButton, Dialog, Hint } from '../../ui/index.ts';
import { showDialog } from '../notices/store.ts';

/** The versions that a Debian release carried, which the command fetches by number. */
const PACKAGED_BY_DEBIAN = ['3.2', '4.1', '4.2', '4.3', '4.4', '5.0', '5.1'];

/** Says how to add a shell that is not installed. */
export function explainMissingShell(id: string): void {
  const packaged = PACKAGED_BY_DEBIAN.includes(id);
  const command = `bashlab shells add ${packaged ? id : 'FILE'}`;
  showDialog((close) => (
    <Dialog
      title={packaged ? `Add bash ${id}` : 'Add a shell'}
      description="This site does not have it. Whoever runs the site can add it, and so can you, in a copy of Bashlab on your own computer:"
      footer={<CopyButton text={command}>Copy the command</CopyButton>}
      onClose={close}
    >
      <CodeBlock>{command}</CodeBlock>
      <Hint>
        {packaged
          ? 'That fetches the real program from Debian’s archive of old releases.'
          : 'FILE is an i386 executable or .deb of the shell.'}{' '}
        Then serve or export the site again.
      </Hint>
    </Dialog>
  ));
}
