import { type KeyboardEvent, memo, useEffect, useState } from 'react';
import { messageOf } from '../../../../base/errors.ts';
import { useLayout } from '../../../services/layout/layout.ts';
import { showFile, useWorkspace } from '../../../services/workspace/store.ts';
import { Callout, Hint } from '../../../ui/index.ts';
import styles from '../Files.module.css';
import { FILES_PANEL } from '../store.ts';
import { type Findings, MAX_LINES, type SearchOptions } from './find-text.ts';
import { searchFiles } from './search.ts';

const TYPING_PAUSE_MS = 150;

const count = (number: number, noun: string) =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

function summarize({ lineCount, fileCount }: Findings, skipped: number): string {
  const found =
    lineCount === 0 ? 'No line matches.' : `${count(lineCount, 'line')} in ${count(fileCount, 'file')}.`;
  const cut = lineCount > MAX_LINES ? ` These are the first ${MAX_LINES}.` : '';
  return found + cut + (skipped > 0 ? ` Not searched: ${count(skipped, 'binary file')}.` : '');
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const buttons = [
    ...(event.currentTarget.closest('[data-findings]')?.querySelectorAll<HTMLElement>('button') ?? []),
  ];
  buttons[buttons.indexOf(event.currentTarget) + step]?.focus();
}

/** Tab stops at each file, and the arrows go from line to line. */
const FindingList = memo(({ files }: Pick<Findings, 'files'>) => (
  <div data-findings>
    {files.map(({ path, lines }) => (
      <fieldset key={path} className={styles.found}>
        <legend>{path}</legend>
        {lines.map(({ line, column, before, match, after }, index) => (
          <button
            key={line}
            type="button"
            className={styles.row}
            tabIndex={index === 0 ? 0 : -1}
            onClick={() => showFile(path, { line, column })}
            onKeyDown={moveFocus}
          >
            <span className={styles.number}>{line}</span>{' '}
            <span className={styles.code}>
              {before}
              <mark>{match}</mark>
              {after}
            </span>
          </button>
        ))}
      </fieldset>
    ))}
  </div>
));

export function SearchResults({ query, options }: { query: string; options: SearchOptions }) {
  const files = useWorkspace(({ project }) => project.files);
  const isVisible = useLayout(({ panel }) => panel === FILES_PANEL);
  const [result, setResult] = useState<Findings | string>();

  useEffect(() => {
    if (!isVisible) return;
    const current = new AbortController();
    const timer = setTimeout(async () => {
      const found = await searchFiles(files, query, options, current.signal).catch(messageOf);
      if (!current.signal.aborted) setResult(found);
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      current.abort();
    };
  }, [files, query, options, isVisible]);

  const skipped = files.filter(({ content }) => typeof content !== 'string').length;
  return (
    <>
      <div role="status" className={styles.summary}>
        {typeof result === 'string' ? (
          <Callout tone="warning">{result}</Callout>
        ) : (
          <Hint>{result ? summarize(result, skipped) : 'Searching…'}</Hint>
        )}
      </div>
      {typeof result === 'object' && <FindingList files={result.files} />}
    </>
  );
}
