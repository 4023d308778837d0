import { ChevronRight, FileCode, Play } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { type Entry, sourceOf } from '../../../std-tools/reference.ts';
import { navigate } from '../../services/projects/router.ts';
import { runProject } from '../../services/run/actions.ts';
import { openDocument } from '../../services/workspace/store.ts';
import { Button, Stack } from '../../ui/index.ts';
import { InlineProse, Prose } from '../../ui/Prose.tsx';
import styles from './Library.module.css';
import { useReference } from './store.ts';

async function runExample({ name }: Entry, number: number): Promise<void> {
  await navigate(`library/${name}/${number}`);
  await runProject();
}

export function EntryDetails({ entry }: { entry: Entry }) {
  return (
    <Stack>
      <Prose text={entry.description} />
      {entry.examples.map(({ code, output }, index) => (
        <figure key={code} className={styles.example}>
          <figcaption>
            Example
            <Button size="small" icon={Play} onClick={() => runExample(entry, index + 1)}>
              Open and run
            </Button>
          </figcaption>
          <pre>{code}</pre>
          {output && (
            <pre className={styles.output}>
              <span className="visually-hidden">Prints: </span>
              {output}
            </pre>
          )}
        </figure>
      ))}
      <Button
        variant="ghost"
        size="small"
        icon={FileCode}
        className={styles.aside}
        onClick={() => openDocument(sourceOf(entry), { line: entry.line })}
      >
        Source in {entry.path}
      </Button>
    </Stack>
  );
}

function FunctionItem({ entry }: { entry: Entry }) {
  const { name, signature, summary } = entry;
  const unfolded = useReference((state) => state.unfolded === name);
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (unfolded) item.current?.scrollIntoView({ block: 'nearest' });
  }, [unfolded]);
  return (
    <li ref={item} className={styles.function}>
      <button
        type="button"
        aria-expanded={unfolded}
        onClick={() => useReference.setState({ unfolded: unfolded ? undefined : name })}
      >
        <ChevronRight aria-hidden />
        <span className={styles.signature}>
          <b>{name}</b>
          {signature.slice(name.length)}
        </span>{' '}
        {!unfolded && (
          <span className={styles.summary}>
            <InlineProse text={summary} />
          </span>
        )}
      </button>
      {unfolded && (
        <div className={styles.details}>
          <EntryDetails entry={entry} />
        </div>
      )}
    </li>
  );
}

export function FunctionList({ entries }: { entries: Entry[] }) {
  return (
    <ul aria-label="Functions" className={styles.functions}>
      {entries.map((entry) => (
        <FunctionItem key={entry.name} entry={entry} />
      ))}
    </ul>
  );
}
