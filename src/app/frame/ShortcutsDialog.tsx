import { MODIFIER } from '../services/layout/keys.ts';
import { Dialog, Kbd } from '../ui/index.ts';
import styles from './ShortcutsDialog.module.css';

const SHORTCUTS: [action: string, keys: string][] = [
  ['Run', `${MODIFIER}+Enter`],
  ['Stop', `${MODIFIER}+Shift+Enter`],
  ['Go to the next pane', 'F6'],
  ['Go to the previous pane', 'Shift+F6'],
  ['Leave the editor or the terminal', 'Esc, then Tab'],
  ['Go to a file', `${MODIFIER}+P`],
  ['Search in files', `${MODIFIER}+Shift+F`],
  ['Complete, in the editor', 'Ctrl+Space'],
  ['Go to the next problem', 'F8'],
  ['Fix the problem at the cursor', `${MODIFIER}+.`],
  ['Go to the definition', 'F12'],
  ['Format', /Linux/.test(navigator.platform) ? 'Ctrl+Shift+I' : 'Shift+Alt+F'],
  ['Find and replace', `${MODIFIER}+F`],
  ['Comment lines out or in', `${MODIFIER}+/`],
  ['Rename or delete the file, on its tab or in Files', 'F2, Delete'],
  ['Interrupt, in the terminal', 'Ctrl+C'],
  ['Paste, in the terminal', MODIFIER === 'Ctrl' ? 'Ctrl+Shift+V' : `${MODIFIER}+V`],
];

export function ShortcutsDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose}>
      <dl className={styles.shortcuts}>
        {SHORTCUTS.map(([action, keys]) => (
          <div key={action}>
            <dt>{action}</dt>
            <dd>
              <Kbd>{keys}</Kbd>
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
