import { X } from 'lucide-react';
import { toContent } from '../../../files/content.ts';
import { readScript } from '../../../files/script.ts';
import { type Conversion, setConversion } from '../../services/import/conversions.ts';
import { announce, notifyError } from '../../services/notices/store.ts';
import { writeFiles } from '../../services/workspace/files.ts';
import { showFile } from '../../services/workspace/store.ts';
import { Button, Callout, IconButton, Menu, MenuItem } from '../../ui/index.ts';

const CODE_PAGES = {
  'windows-1252': 'Western',
  macintosh: 'Western, classic Mac',
  'windows-1250': 'Central European',
  'iso-8859-2': 'Central European',
  'windows-1251': 'Cyrillic',
  'koi8-r': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  shift_jis: 'Japanese',
  'euc-jp': 'Japanese',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
};

export default function ConversionNote({ conversion }: { conversion: Conversion }) {
  const { path, original, content, notice, guessedEncoding } = conversion;

  function dismiss() {
    setConversion(path);
    showFile(path, { line: 1 });
  }

  function keepBytes() {
    if (!writeFiles({ path, content: toContent(original) })) return;
    announce(`${path} has its original bytes.`);
    dismiss();
  }

  function readAs(encoding: string) {
    try {
      const read = readScript(original, { encoding });
      if (!writeFiles({ path, content: read.content })) return;
      setConversion(path, { ...read, path, original, guessedEncoding: encoding });
    } catch (error) {
      notifyError(error);
    }
  }

  const converted = typeof content === 'string';
  const actions = (
    <>
      {(guessedEncoding || !converted) && (
        <Menu align="end" trigger={<Button size="small">Read as…</Button>}>
          {Object.entries(CODE_PAGES).map(([encoding, label]) => (
            <MenuItem key={encoding} hint={encoding} onSelect={() => readAs(encoding)}>
              {label}
            </MenuItem>
          ))}
        </Menu>
      )}
      {converted && (
        <Button size="small" onClick={keepBytes}>
          Keep the bytes
        </Button>
      )}
      <IconButton size="small" icon={X} label="Dismiss" onClick={dismiss} />
    </>
  );
  return (
    <Callout role="status" tone={guessedEncoding ? 'warning' : 'info'} actions={actions}>
      {path}: {notice}.
    </Callout>
  );
}
