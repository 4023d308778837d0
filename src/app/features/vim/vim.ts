import { initVimMode, VimMode } from 'monaco-vim';
import type { Monaco } from '../../services/editor/context.ts';
import { notify } from '../../services/notices/store.ts';
import styles from './Vim.module.css';

/** The package's types leave this out. */
const { Vim } = VimMode as unknown as {
  Vim: { defineEx(name: string, short: string, run: () => void): void };
};

/** Gives the editor Vim's keys until the signal aborts. `status` shows the mode and takes `:` and `/` commands. */
export function startVim(
  editor: Monaco.editor.IStandaloneCodeEditor,
  status: HTMLElement,
  signal: AbortSignal,
): void {
  if (signal.aborted) return;
  const explainSaving = () => notify('There is no need to save: that happens as you type.');
  Vim.defineEx('write', 'w', explainSaving);
  Vim.defineEx('wq', 'wq', explainSaving);
  Vim.defineEx('xit', 'x', explainSaving);
  Vim.defineEx('quit', 'q', () =>
    notify('To leave the editor, press F6. Vim keys are turned off under More.'),
  );

  const { cursorStyle, cursorBlinking, cursorWidth } = editor.getRawOptions();
  const line = Object.assign(document.createElement('div'), { className: styles.line });
  status.append(line);
  status.hidden = false;
  const vim = initVimMode(editor, line);
  line.firstElementChild?.setAttribute('role', 'status');
  line.addEventListener('focusin', ({ target }) => {
    if (target instanceof HTMLInputElement) target.ariaLabel = 'Vim command';
  });

  signal.addEventListener('abort', () => {
    vim.dispose();
    line.remove();
    status.hidden = true;
    editor.updateOptions({
      cursorStyle: cursorStyle ?? 'line',
      cursorBlinking: cursorBlinking ?? 'blink',
      cursorWidth: cursorWidth ?? 0,
    });
  });
}
