import { ArrowLeft, Package, SearchX } from 'lucide-react';
import { useRef } from 'react';
import { findModule, functions, type Module, modules } from '../../../std-tools/reference.ts';
import { Badge, Button, EmptyState, Hint, List, ListItem, SearchField, Stack } from '../../ui/index.ts';
import { InlineProse } from '../../ui/Prose.tsx';
import { search } from '../../ui/search.ts';
import { downloadBundle } from './download-bundle.ts';
import { EntryDetails, FunctionList } from './EntryView.tsx';
import styles from './Library.module.css';
import { useReference } from './store.ts';

function Contents({ onChoose }: { onChoose: (module: string) => void }) {
  return (
    <>
      <Hint>
        A standard library for bash 3.2 and later. Begin a script with <code>source std.sh</code>, then{' '}
        <code>import</code> the modules it needs.
      </Hint>
      <List>
        {modules.map(({ name, summary, functions }) => (
          <ListItem
            key={name}
            title={<span className={styles.moduleName}>{name}</span>}
            description={<InlineProse text={summary} />}
            trailing={<Badge title={`${functions.length} functions`}>{functions.length}</Badge>}
            onClick={() => onChoose(name)}
          />
        ))}
      </List>
    </>
  );
}

function ModulePage({ module, onBack }: { module: Module; onBack: () => void }) {
  return (
    <>
      <Button variant="ghost" size="small" icon={ArrowLeft} className={styles.aside} onClick={onBack}>
        All modules
      </Button>
      <h3 className={styles.moduleTitle}>{module.name}</h3>
      <EntryDetails entry={module} />
      <FunctionList entries={module.functions} />
    </>
  );
}

function Results({ query }: { query: string }) {
  const found = search(functions, query, ({ name, summary, description, module }) => [
    name,
    summary,
    description,
    findModule(module)?.summary ?? '',
  ]);
  return (
    <>
      <Hint role="status">
        {found.length} of {functions.length} functions
      </Hint>
      <FunctionList entries={found} />
      {found.length === 0 && (
        <EmptyState icon={SearchX} title="No function matches">
          The search covers names and descriptions. Try fewer words.
        </EmptyState>
      )}
    </>
  );
}

export default function LibraryPanel() {
  const query = useReference((state) => state.query);
  const module = useReference((state) => findModule(state.module ?? ''));
  const top = useRef<HTMLDivElement>(null);

  function show(name?: string) {
    useReference.setState({ module: name, unfolded: undefined });
    // The button that was pressed goes away, and would take the keyboard's place in the page with it.
    top.current?.focus({ preventScroll: true });
    top.current?.scrollIntoView();
  }

  const page = module ? <ModulePage module={module} onBack={() => show()} /> : <Contents onChoose={show} />;
  return (
    <Stack padded ref={top} tabIndex={-1} className={styles.panel}>
      <SearchField
        label="Search the library"
        value={query}
        onChange={(event) => useReference.setState({ query: event.target.value })}
      />
      {query.trim() ? <Results query={query} /> : page}
      <Button icon={Package} onClick={downloadBundle}>
        Download as one script
      </Button>
      <Hint>Your script and the modules it imports, in one file that runs without the library.</Hint>
    </Stack>
  );
}
