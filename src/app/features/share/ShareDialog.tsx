import { Download } from 'lucide-react';
import { useMemo, useState } from 'react';
import { markdownLink } from '../../../base/markdown.ts';
import { suggestMountName } from '../../../files/paths.ts';
import { writeZip } from '../../../files/write-zip.ts';
import { toProjectFolder } from '../../../project/project-folder.ts';
import { saveFile } from '../../services/disk/save-file.ts';
import { baseUrl } from '../../services/machine/sandbox.ts';
import { Button, Callout, Checkbox, CopyButton, Dialog, Hint, TextArea } from '../../ui/index.ts';
import { HomeNotes } from './HomeNotes.tsx';
import { prepareShare, type Shared } from './prepare.ts';
import styles from './ShareDialog.module.css';
import { type BlockOptions, elementCode, iframeCode } from './snippets.ts';

interface Form {
  label: string;
  /** What the button copies. */
  noun: string;
  hint: string;
  /** Whether it is a block with a button, which can run or compare. */
  isBlock?: boolean;
  write(shared: Shared, options: BlockOptions): string | undefined;
}

const LINK: Form = {
  label: 'Link',
  noun: 'link',
  hint: 'Opens a copy. Later edits do not change it.',
  write: ({ link }) => link,
};

const FORMS: Form[] = [
  LINK,
  {
    label: 'Markdown',
    noun: 'Markdown',
    hint: 'For issues, answers and READMEs.',
    write: ({ title, link }) => markdownLink(`Run "${title}" in Bashlab`, link),
  },
  {
    label: 'Embed',
    noun: 'embed code',
    hint: 'A code block with a Run button, for your own pages. It still reads without JavaScript.',
    isBlock: true,
    write: ({ project }, options) => elementCode(project, baseUrl, options),
  },
  {
    label: 'Iframe',
    noun: 'iframe code',
    hint: 'For sites that allow no scripts.',
    isBlock: true,
    write: ({ project, title }, options) => iframeCode(project, baseUrl, title, options),
  },
];

function downloadZip({ project, title }: Shared): void {
  const folder = suggestMountName(title.toLowerCase().replaceAll('/', ' '), 'project');
  saveFile(`${folder}.zip`, writeZip(toProjectFolder(project), folder, new Date()));
}

export default function ShareDialog({ onClose }: { onClose: () => void }) {
  const [shared] = useState(prepareShare);
  const [form, setForm] = useState(LINK);
  const [compare, setCompare] = useState(false);
  const text = useMemo(() => shared.link && form.write(shared, { compare }), [form, shared, compare]);

  const footer = (
    <>
      <Button icon={Download} onClick={() => downloadZip(shared)}>
        Download zip
      </Button>
      {text && (
        <CopyButton key={form.label} variant="primary" text={text}>
          Copy {form.noun}
        </CopyButton>
      )}
    </>
  );
  return (
    <Dialog
      title="Share"
      description="The link itself holds the files and settings. Nothing is uploaded."
      footer={footer}
      onClose={onClose}
    >
      {shared.link && (
        <fieldset className={styles.forms} aria-label="Share as">
          {FORMS.map((option) => (
            <label key={option.label}>
              <input type="radio" name="form" checked={option === form} onChange={() => setForm(option)} />
              {option.label}
            </label>
          ))}
        </fieldset>
      )}
      {text && (
        <TextArea
          label={form.label}
          hint={form.hint}
          value={text}
          rows={5}
          style={{ wordBreak: 'break-all' }}
          mono
          readOnly
          onFocus={(event) => event.target.select()}
        />
      )}
      {text && form.isBlock && (
        <Checkbox checked={compare} onChange={(event) => setCompare(event.target.checked)}>
          Its button compares shells, instead of running one
        </Checkbox>
      )}
      {text === undefined && <Callout>The script is not text, so embed it as an iframe.</Callout>}
      <HomeNotes project={shared.project} />
      {shared.warnings.map((warning) => (
        <Callout key={warning} tone="warning">
          {warning}
        </Callout>
      ))}
      {shared.note && <Hint>{shared.note}</Hint>}
    </Dialog>
  );
}
