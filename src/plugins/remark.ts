// `bashlab/remark`, for Docusaurus, Astro and Starlight.
import { isRunnable, markFences, withKnownLanguage } from './mark.ts';
import { type PluginOptions, setUpSite } from './site.ts';

export type { PluginOptions };

/** As much of mdast as is used. */
interface Node {
  type: string;
  lang?: string | null;
  children?: Node[];
  position?: { start: { line: number } };
  data?: object;
}

type Transform = (tree: Node, file: { toString(): string }) => void;

/** A node that becomes this element, in Markdown and MDX alike. */
function element(hName: string, hProperties: object, ...children: Node[]): Node {
  return { type: 'bashlab', data: { hName, hProperties }, children };
}

function transformWith(src: string): Transform {
  return (tree, file) => {
    const marks = new Map(markFences(String(file)).map(({ lines, mark }) => [lines[0] + 1, mark]));
    const visit = (node: Node): Node => {
      node.children &&= node.children.map(visit);
      if (node.type !== 'code') return node;
      node.lang &&= withKnownLanguage(node.lang);
      const mark = marks.get(node.position?.start.line ?? 0);
      return mark === undefined
        ? node
        : element('div', { className: ['bashlab-block'], dataBashlab: mark }, node);
    };
    visit(tree);
    // React loads a script that it renders only if that is `async`.
    if ([...marks.values()].some(isRunnable)) tree.children?.push(element('script', { async: true, src }));
  };
}

/**
 * Makes the shell blocks of each page runnable: `remarkPlugins: [bashlab({ copyTo: 'static/bashlab' })]`.
 * It is called in the configuration, so that the files are there before the generator lists what to publish.
 */
export default function bashlab(options: PluginOptions): () => Transform {
  const transform = transformWith(setUpSite(options));
  // A misuse passes the page's tree here. Astro passes `undefined` for a plugin that has no options.
  return (misuse?: unknown) => {
    if (misuse !== undefined)
      throw new Error('Write bashlab(options) in remarkPlugins, not [bashlab, options].');
    return transform;
  };
}
