import { Download } from 'lucide-react';
import { useMemo, useState } from 'react';
import { messageOf } from '../../../base/errors.ts';
import { markdownLink } from '../../../base/markdown.ts';
import { suggestMountName } from '../../../files/paths.ts';
import { writeZip } from '../../../files/write-zip.ts';
import { BROWSER_LINK_LENGTH, createLink, linkLengthWarning } from '../../../project/link.ts';
import type { Project } from '../../../project/project.ts';
import { toProjectFolder } from '../../../project/project-folder.ts';
import { saveFile } from '../../services/disk/save-file.ts';
import { baseUrl } from '../../services/machine/sandbox.ts';
import { mountsToShare } from '../../services/mounts/sharing.ts';
import { titleOf } from '../../services/projects/actions.tsx';
import { getProject } from '../../services/workspace/store.ts';
import { Button, Callout, CopyButton, Dialog, TextArea } from '../../ui/index.ts';
import styles from './ShareDialog.module.css';
import { elementCode, iframeCode } from './snippets.ts';

interface Shared {
  project: Project;
  title: string;
  link: string;
}

interface Form {
  label: string;
  /** What the button copies. */
  noun: string;
  hint: string;
  write(shared: Shared): string | undefined;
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
    write: ({ project }) => elementCode(project, baseUrl),
  },
  {
    label: 'Iframe',
    noun: 'iframe code',
    hint: 'For sites that allow no scripts.',
    write: ({ project, title }) => iframeCode(project, baseUrl, title),
  },
];

function prepare(): Shared & { warnings: string[] } {
  const { mounts, leftBehind } = mountsToShare(getProject());
  const project = { ...getProject(), mounts };
  const warnings = leftBehind.map(
    (name) => `/mnt/${name} is only in this browser. Mount it from a URL, and links will bring it along.`,
  );
  let link = '';
  try {
    link = createLink(project, baseUrl);
  } catch (error) {
    warnings.push(`${messageOf(error)} It does not fit in a link, but the zip holds all of it.`);
  }
  const lengthWarning = linkLengthWarning(link);
  if (lengthWarning) warnings.push(lengthWarning);
  return { project, title: titleOf(), link: link.length > BROWSER_LINK_LENGTH ? '' : link, warnings };
}

function downloadZip({ project, title }: Shared): void {
  const folder = suggestMountName(title.toLowerCase().replaceAll('/', ' '), 'project');
  saveFile(`${folder}.zip`, writeZip(toProjectFolder(project), folder, new Date()));
}

export default function ShareDialog({ onClose }: { onClose: () => void }) {
  const [shared] = useState(prepare);
  const [form, setForm] = useState(LINK);
  const text = useMemo(() => shared.link && form.write(shared), [form, shared]);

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
      {text === undefined && <Callout>The script is not text, so embed it as an iframe.</Callout>}
      {shared.warnings.map((warning) => (
        <Callout key={warning} tone="warning">
          {warning}
        </Callout>
      ))}
    </Dialog>
  );
}
