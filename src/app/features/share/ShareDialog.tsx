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
import { type BlockOptions, badgeCode, elementCode, iframeCode, readsKeyboard } from './snippets.ts';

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

const BADGE: Form = {
  label: 'Badge',
  noun: 'badge',
  hint: 'Markdown for a README. Its readers must be able to reach this site.',
  write: ({ link }) => badgeCode(link, baseUrl),
};

const FORMS: Form[] = [
  LINK,
  {
    label: 'Markdown',
    noun: 'Markdown',
    hint: 'For issues, answers and READMEs.',
    write: ({ title, link }) => markdownLink(`Run "${title}" in Bashlab`, link),
  },
  BADGE,
  {
    label: 'Embed',
    noun: 'embed code',
    hint: 'A code block with a Run button, for HTML or Markdown. It still reads without JavaScript.',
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
  const [newest, setNewest] = useState(false);
  const [wantsTerminal, setWantsTerminal] = useState(true);
  const offersTerminal = !compare && readsKeyboard(shared.project);
  const terminal = offersTerminal && wantsTerminal;
  const link = (newest && shared.newestLink) || shared.link;
  const text = useMemo(
    () => link && form.write({ ...shared, link }, { compare, terminal }),
    [form, shared, link, compare, terminal],
  );
  const namesSource = !form.isBlock && (newest || shared.isPinned);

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
      description={`${namesSource ? 'The link says where the files are, and its visitors are asked before they are fetched.' : 'The link itself holds the files and settings.'} Nothing is uploaded.`}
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
      {text && form === BADGE && <img src="badge.svg" alt="Try it in Bashlab" width={128} height={20} />}
      {text && (
        <TextArea
          label={form.label}
          hint={form === LINK && newest ? 'Opens whatever is there by then.' : form.hint}
          value={text}
          rows={5}
          style={{ wordBreak: 'break-all' }}
          mono
          readOnly
          onFocus={(event) => event.target.select()}
        />
      )}
      {text && !form.isBlock && shared.newestLink && (
        <Checkbox checked={newest} onChange={(event) => setNewest(event.target.checked)}>
          Always open the newest files (of a repository, those on its default branch)
        </Checkbox>
      )}
      {text && form.isBlock && (
        <Checkbox checked={compare} onChange={(event) => setCompare(event.target.checked)}>
          Its button compares shells, instead of running one
        </Checkbox>
      )}
      {text && form.isBlock && offersTerminal && (
        <Checkbox checked={terminal} onChange={(event) => setWantsTerminal(event.target.checked)}>
          It runs in a terminal, since the script reads the keyboard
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
