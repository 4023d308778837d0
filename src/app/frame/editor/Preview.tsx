import { codeFontSize } from '../../services/layout/code-font.ts';
import { hasProject, selectActiveFile, useWorkspace } from '../../services/workspace/store.ts';
import { Loading } from '../../ui/index.ts';
import styles from './Editor.module.css';

/** More than fills a screen. */
const MAX_LINES = 100;
const MAX_CHARACTERS = 20_000;

/** The file as plain text, to read and to run while the editor is on its way. */
export function Preview() {
  const content = useWorkspace((state) => (hasProject(state) ? selectActiveFile(state)?.content : undefined));
  if (typeof content !== 'string') return <Loading />;
  const lines = content.slice(0, MAX_CHARACTERS).split('\n', MAX_LINES);
  return (
    <div className={styles.preview} style={{ fontSize: codeFontSize() }} data-testid="preview" aria-busy>
      <pre aria-hidden>{lines.map((_, index) => index + 1).join('\n')}</pre>
      <pre>{lines.join('\n')}</pre>
    </div>
  );
}
