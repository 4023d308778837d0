import { FileDigit } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { lazy } from 'react';
import { selectActiveFile, showFile, useWorkspace } from '../../services/workspace/store.ts';
import { Boundary, EmptyState, formatBytes, Pane, TabContent } from '../../ui/index.ts';
import { RunInputs } from '../run/RunInputs.tsx';
import { Slot } from '../slots/Slot.tsx';
import styles from './Editor.module.css';
import { FileTabs, tabValue } from './FileTabs.tsx';
import { loadEditor, loadEditorNow } from './load-editor.ts';
import { Preview } from './Preview.tsx';

const CodeEditor = lazy(loadEditor);

function BinaryFile() {
  const size = useWorkspace((state) => {
    const content = selectActiveFile(state)?.content;
    return typeof content === 'object' ? content.length : undefined;
  });
  if (size === undefined) return null;
  return (
    <div className={styles.cover}>
      <EmptyState icon={FileDigit} title="Not a text file">
        <p>Its {formatBytes(size)} are kept as they are, and scripts can read them.</p>
      </EmptyState>
    </div>
  );
}

export function EditorPane() {
  const activePath = useWorkspace((state) => state.activePath);
  const projectKey = useWorkspace((state) => state.key);
  return (
    <Tabs.Root
      asChild
      value={tabValue(activePath)}
      onValueChange={(value) => showFile(decodeURIComponent(value))}
    >
      <Pane aria-label="Editor" onPointerDown={loadEditorNow} onFocus={loadEditorNow}>
        <FileTabs />
        <div className={styles.notes}>
          <Slot name="EditorNote" />
        </div>
        <TabContent value={tabValue(activePath)} className={styles.content}>
          <Boundary loading={<Preview />}>
            <CodeEditor />
          </Boundary>
          <BinaryFile />
        </TabContent>
        <Slot name="EditorFooter" />
        <RunInputs key={projectKey} />
      </Pane>
    </Tabs.Root>
  );
}
