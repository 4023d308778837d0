// `bashlab/markdown-it`, for VitePress and Eleventy.
import { escapeAttribute, isRunnable, markFences, withKnownLanguage } from './mark.ts';
import { type PluginOptions, setUpSite } from './site.ts';

export type { PluginOptions };

/** As much of markdown-it as is used, so that any version of it fits. */
interface Token {
  type: string;
  info: string;
  map: [number, number] | null;
}

interface Markdown {
  core: { ruler: { push(name: string, rule: (state: { src: string; tokens: Token[] }) => void): void } };
  renderer: {
    render(tokens: Token[], ...rest: unknown[]): string;
    rules: { fence?(tokens: Token[], index: number, ...rest: unknown[]): string };
  };
}

/** The generator's own box stays outermost, since its tabs and styles count on that. */
function withMark(html: string, mark: string): string {
  const attribute = `data-bashlab="${escapeAttribute(mark)}"`;
  return /^\s*<div[\s>]/.test(html)
    ? html.replace('<div', () => `<div ${attribute}`)
    : `<div class="bashlab-block" ${attribute}>${html}</div>\n`;
}

/** Makes the shell blocks of each page runnable: `md.use(bashlab, { copyTo: 'public/bashlab' })`. */
export default function bashlab({ core, renderer }: Markdown, options?: PluginOptions): void {
  const vitePress = (globalThis as { VITEPRESS_CONFIG?: { site: { base: string } } }).VITEPRESS_CONFIG;
  const src = escapeAttribute(setUpSite(options, vitePress?.site.base));
  // Vue drops a plain script tag from a template.
  const script = vitePress
    ? `<component :is="'script'" defer src="${src}"></component>\n`
    : `<script defer src="${src}"></script>\n`;
  const { render, rules } = renderer;
  const renderFence = rules.fence;
  const marks = new WeakMap<Token, string | undefined>();

  core.ruler.push('bashlab', ({ src: source, tokens }) => {
    const fences = markFences(source);
    const snippets = fences.filter(({ snippet }) => snippet);
    for (const token of tokens.filter(({ type }) => type === 'fence')) {
      // VitePress gives an imported snippet a `src`, and no lines.
      const fence =
        'src' in token ? snippets.shift() : fences.find(({ lines }) => lines[0] === token.map?.[0]);
      marks.set(token, fence?.mark);
      token.info = withKnownLanguage(token.info);
    }
  });

  rules.fence = (tokens, index, ...rest) => {
    const html = renderFence?.(tokens, index, ...rest) ?? '';
    const mark = marks.get(tokens[index] as Token);
    return mark === undefined ? html : withMark(html, mark);
  };

  renderer.render = (tokens, ...rest) => {
    const html = render.call(renderer, tokens, ...rest);
    return tokens.some((token) => isRunnable(marks.get(token))) ? html + script : html;
  };
}
