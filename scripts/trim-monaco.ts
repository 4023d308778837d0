import type { Plugin } from 'vite';

/**
 * Monaco's entry point imports these whatever features are chosen, though the page never makes one:
 * the diff editors, the GPU renderer and the command palette. Each class lives in a file of its name.
 */
const UNUSED_CLASSES = [
  'DiffEditorWidget',
  'MultiDiffEditorWidget',
  'ViewGpuContext',
  'ViewLinesGpu',
  'RulersGpu',
  'GpuMarkOverlay',
  'QuickInputService',
];

function fileOf(name: string): string {
  return `/${name.charAt(0).toLowerCase()}${name.slice(1).replace(/Overlay$/, '')}.js`;
}

/** Replaces them with empty classes. If a new Monaco needs more from one of these files, the build fails. */
export function trimMonaco(): Plugin {
  return {
    name: 'trim-monaco',
    apply: 'build',
    enforce: 'pre',
    load: {
      filter: { id: /\/monaco-editor\// },
      handler(id) {
        const name = UNUSED_CLASSES.find((unused) => id.endsWith(fileOf(unused)));
        return name && `export class ${name} {}`;
      },
    },
  };
}
