import { X } from 'lucide-react';
import { useMemo, useState } from 'react';
import { toBytes } from '../../../base/bytes.ts';
import { readScript } from '../../../files/script.ts';
import type { ProjectFile } from '../../../project/project.ts';
import { type Conversion, setConversion } from '../../services/import/conversions.ts';
import { writeFiles } from '../../services/workspace/files.ts';
import { showFile } from '../../services/workspace/store.ts';
import { Button, Callout, IconButton } from '../../ui/index.ts';

function possibleConversion(path: string, original: Uint8Array): Conversion | undefined {
  try {
    const read = readScript(original);
    return read.notice && typeof read.content === 'string' ? { ...read, path, original } : undefined;
  } catch {
    return undefined;
  }
}

/** For a script that came in as data, in a link, or with its bytes kept. */
export default function UnconvertedNote({ path, content }: ProjectFile) {
  const [ignored, setIgnored] = useState(false);
  const conversion = useMemo(() => possibleConversion(path, toBytes(content)), [path, content]);
  if (ignored || !conversion) return null;

  const convert = () => {
    if (!writeFiles({ path, content: conversion.content })) return;
    setConversion(path, conversion);
    showFile(path, { line: 1 });
  };
  const actions = (
    <>
      <Button size="small" onClick={convert}>
        Convert
      </Button>
      <IconButton
        size="small"
        icon={X}
        label="Leave the bytes as they are"
        onClick={() => setIgnored(true)}
      />
    </>
  );
  return (
    <Callout role="status" actions={actions}>
      {path} is not plain UTF-8 with LF line ends, and bash gets it byte for byte.
    </Callout>
  );
}
