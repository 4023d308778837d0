import { type KeyboardEvent, useId, useMemo, useState } from 'react';
import { getProject, showFile, useWorkspace } from '../../services/workspace/store.ts';
import { useTabs } from '../../services/workspace/tabs.ts';
import { Dialog, Hint, SearchField } from '../../ui/index.ts';
import styles from './Files.module.css';
import { matchPaths, type PathMatch } from './match-paths.ts';

const MAX_SHOWN = 50;

/** The files that were open before come first, so that Enter alone goes back to the last. */
function listPaths(): string[] {
  const { activePath } = useWorkspace.getState();
  const all = getProject().files.map(({ path }) => path);
  const recent = useTabs.getState().recent.filter((path) => path !== activePath && all.includes(path));
  return [...new Set([...recent, ...all])];
}

function MarkedPath({ path, places }: PathMatch) {
  const parts = places.flatMap((place, index) => [
    path.slice((places[index - 1] ?? -1) + 1, place),
    <mark key={place}>{path.charAt(place)}</mark>,
  ]);
  return <span className={styles.path}>{[...parts, path.slice((places.at(-1) ?? -1) + 1)]}</span>;
}

function keepInView(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}

export default function QuickOpen({ onClose }: { onClose: () => void }) {
  const id = useId();
  const [paths] = useState(listPaths);
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState(0);
  const [, name = '', line] = /^(.*?)(?::(\d*))?$/s.exec(query) ?? [];
  const matches = useMemo(() => {
    const isLineAlone = name === '' && line !== undefined;
    return matchPaths(isLineAlone ? [useWorkspace.getState().activePath] : paths, name);
  }, [paths, name, line]);
  const shown = matches.slice(0, MAX_SHOWN);

  function open(path: string) {
    onClose();
    showFile(path, line ? { line: Number(line) } : 'as-left');
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const match = shown[chosen];
    if (!match || event.nativeEvent.isComposing) return;
    if (step) setChosen((chosen + step + shown.length) % shown.length);
    else if (event.key === 'Enter') open(match.path);
    else return;
    event.preventDefault();
  }

  let summary = 'Add :12 to go to line 12.';
  if (matches.length === 0) summary = 'No file matches.';
  if (matches.length > MAX_SHOWN) summary = `${matches.length - MAX_SHOWN} more. Type part of a name.`;
  return (
    <Dialog title="Go to file" onClose={onClose}>
      <SearchField
        label="File name"
        type="text"
        role="combobox"
        aria-expanded={shown.length > 0}
        aria-controls={id}
        aria-activedescendant={shown[chosen] && `${id}-${chosen}`}
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setChosen(0);
        }}
        onKeyDown={onKeyDown}
      />
      <div id={id} role="listbox" aria-label="Files" className={styles.choices} hidden={shown.length === 0}>
        {shown.map((match, index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the field keeps the focus, and takes the keys
          <div
            key={match.path}
            ref={index === chosen ? keepInView : undefined}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-label={match.path}
            aria-selected={index === chosen}
            className={styles.row}
            onClick={() => open(match.path)}
          >
            <MarkedPath {...match} />
          </div>
        ))}
      </div>
      <Hint role="status">{summary}</Hint>
    </Dialog>
  );
}
