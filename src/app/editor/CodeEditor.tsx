import { use } from 'react';
import { codeFontLoaded } from '../shell/code-font.ts';
import { createEditor } from './create-editor.ts';
import styles from './Editor.module.css';

function mount(element: HTMLDivElement | null): void {
  if (element) createEditor(element);
}

export default function CodeEditor() {
  use(codeFontLoaded);
  return <div ref={mount} className={styles.editor} data-keeps-tab />;
}
