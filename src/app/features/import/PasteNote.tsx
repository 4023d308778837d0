import { X } from 'lucide-react';
import { useDeferredValue, useEffect, useMemo, useState } from 'react';
import {
  findPasteProblems,
  firstOfEachKind,
  fixPasteProblems,
  type PasteKind,
  type PasteProblem,
} from '../../../files/paste.ts';
import { announce } from '../../services/notices/store.ts';
import { writeFiles } from '../../services/workspace/files.ts';
import { type Marker, setMarkers } from '../../services/workspace/markers.ts';
import { showFile } from '../../services/workspace/store.ts';
import { Button, Callout, IconButton } from '../../ui/index.ts';

const MAX_MARKERS = 200;

const NAMES: Record<PasteKind, string> = {
  prompt: '"$ " prompts',
  output: 'output',
  quote: 'curly quotes',
  space: 'no-break spaces',
  invisible: 'invisible characters',
  dash: 'typographic dashes',
  'doubtful-dash': 'typographic dashes',
  'doubtful-quote': 'curly quotes',
};

/** Short enough to leave a phone its editor. The markers say more. */
function summarize(problems: PasteProblem[]): string | undefined {
  const [first, ...others] = firstOfEachKind(problems);
  if (!first) return undefined;
  if (others.length === 0) return `Line ${first.line} has ${first.message}.`;
  const names = new Set([first, ...others].map(({ kind }) => NAMES[kind]));
  return `Bash will misread the copied ${new Intl.ListFormat('en').format(names)}.`;
}

function labelOfFix(fixable: number, all: number): string {
  if (fixable < all) return `Fix ${fixable} of ${all}`;
  return all === 1 ? 'Fix' : `Fix all ${all}`;
}

function toMarker(path: string, text: string, { start, end, line, message }: PasteProblem): Marker {
  const column = start - text.slice(0, start).lastIndexOf('\n');
  const endColumn = column + Math.max(1, end - start);
  return {
    path,
    severity: 'warning',
    message: `This is ${message}.`,
    line,
    column,
    endLine: line,
    endColumn,
  };
}

export default function PasteNote({ path, script }: { path: string; script: string }) {
  const text = useDeferredValue(script);
  const [ignored, setIgnored] = useState(false);
  const problems = useMemo(() => (ignored ? [] : findPasteProblems(text)), [text, ignored]);
  const [first] = problems;
  const summary = summarize(problems);
  const fixable = problems.filter(({ replacement }) => replacement !== undefined).length;
  const canFix = fixable > 0;

  useEffect(() => {
    setMarkers(
      'paste',
      problems.slice(0, MAX_MARKERS).map((problem) => toMarker(path, text, problem)),
    );
    return () => setMarkers('paste', []);
  }, [path, text, problems]);

  useEffect(() => {
    if (summary) announce(canFix ? `${summary} A Fix button is above the editor.` : summary);
  }, [summary, canFix]);

  if (!first) return null;

  const returnToEditor = () => showFile(path, { line: first.line });
  function fix() {
    if (!writeFiles({ path, content: fixPasteProblems(script) })) return;
    announce('Fixed. Undo in the editor takes it back.');
    returnToEditor();
  }
  function ignore() {
    setIgnored(true);
    returnToEditor();
  }

  const actions = (
    <>
      {canFix && (
        <Button size="small" onClick={fix}>
          {labelOfFix(fixable, problems.length)}
        </Button>
      )}
      <IconButton size="small" icon={X} label="Leave as it is" onClick={ignore} />
    </>
  );
  return (
    <Callout tone="warning" actions={actions}>
      {summary}
    </Callout>
  );
}
