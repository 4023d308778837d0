import { create } from './dom.ts';

let isRequested = false;

function addScript(src: string): Promise<unknown> {
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(create('script', { src }), { onload, onerror }));
  });
}

/** Defines `<bash-lab-editor>`. Until then, and if that fails, the editor is a plain text field. */
export async function loadEditor(site: URL): Promise<void> {
  if (isRequested) return;
  isRequested = true;
  const src = new URL('embed-editor.js', site).href;
  try {
    // Trusted Types allow an import and no script tag. A host without CORS allows only the tag.
    await import(/* @vite-ignore */ src).catch(() => addScript(src));
  } catch {
    isRequested = false;
  }
}
