import { CaseSensitive, FilePlus, type LucideIcon, Regex, WholeWord } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { askForFileName } from '../../services/workspace/FileNameDialog.tsx';
import { useWorkspace } from '../../services/workspace/store.ts';
import { Button, Hint, IconButton, SearchField, Stack } from '../../ui/index.ts';
import styles from './Files.module.css';
import { FileTree } from './FileTree.tsx';
import type { SearchOptions } from './search/find-text.ts';
import { SearchResults } from './search/SearchResults.tsx';
import { useFiles } from './store.ts';

const OPTIONS: [keyof SearchOptions, string, LucideIcon][] = [
  ['matchCase', 'Match case', CaseSensitive],
  ['wholeWord', 'Whole words', WholeWord],
  ['regex', 'Regular expression', Regex],
];

export default function FilesPanel() {
  const { query, wantsFocus } = useFiles();
  const projectKey = useWorkspace((state) => state.key);
  const count = useWorkspace(({ project }) => project.files.length);
  const [options, setOptions] = useState<SearchOptions>({});
  const field = useRef<HTMLInputElement>(null);

  useEffect(() => {
    if (!wantsFocus) return;
    useFiles.setState({ wantsFocus: false });
    field.current?.focus();
    field.current?.select();
  }, [wantsFocus]);

  return (
    <Stack className={styles.panel}>
      <div className={styles.tools}>
        <SearchField
          ref={field}
          label="Search in files"
          value={query}
          onChange={(event) => useFiles.setState({ query: event.target.value })}
        />
        {query === '' ? (
          <div className={styles.line}>
            <Hint>{count === 1 ? '1 file' : `${count} files`} in /home/user</Hint>
            <Button size="small" variant="ghost" icon={FilePlus} onClick={() => askForFileName()}>
              Add a file
            </Button>
          </div>
        ) : (
          <fieldset className={styles.options} aria-label="Search options">
            {OPTIONS.map(([name, label, icon]) => (
              <IconButton
                key={name}
                size="small"
                {...{ label, icon }}
                aria-pressed={options[name] ?? false}
                onClick={() => setOptions({ ...options, [name]: !options[name] })}
              />
            ))}
          </fieldset>
        )}
      </div>
      <div className={styles.scroller} hidden={query !== ''}>
        <FileTree key={projectKey} />
      </div>
      {query !== '' && (
        <div className={styles.scroller}>
          <SearchResults query={query} options={options} />
        </div>
      )}
    </Stack>
  );
}
