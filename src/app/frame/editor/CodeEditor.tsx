import { use } from 'react';
import { codeFontLoaded } from '../../services/layout/code-font.ts';
import { createEditor } from './create-editor.ts';
import styles from './Editor.module.css';

function mount(element: HTMLDivElement | null): void {
  if (element) createEditor(element);
}

export default function CodeEditor() {
  use(codeFontLoaded);
  // Monaco's menus open beside the editor, and get the theme's colours only under this class.
  return <div ref={mount} className={`monaco-component ${styles.editor}`} data-keeps-tab />;
}
