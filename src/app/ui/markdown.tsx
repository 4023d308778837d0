// Markdown may be someone else's, so it becomes React elements and never HTML text.
// Only the tags and attributes that are named here can reach the page, and none of them makes a request.
import MarkdownIt, { type Token } from 'markdown-it';
import { createElement, Fragment, type ReactNode } from 'react';

export interface Renderers {
  /** Without this, an image is shown as its description. */
  image?(src: string, description: string): ReactNode;
  /** The address for a relative link. Without one, the link is shown as text. */
  link?(href: string): string | undefined;
  /** `info` is the words after the fence. */
  code?(text: string, info: string[]): ReactNode;
}

const parser = new MarkdownIt({ html: false, linkify: true });
parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });

const PLAIN_TAGS = /^(p|ul|li|blockquote|em|strong|s|table|thead|tbody|tr)$/;
const EXTERNAL_LINK = /^(https?:\/\/|mailto:)/i;

const plainCode = (text: string) => (
  <pre>
    <code>{text}</code>
  </pre>
);

export function renderMarkdown(text: string, renderers: Renderers = {}, { inline = false } = {}): ReactNode {
  return renderTokens(inline ? parser.parseInline(text, {}) : parser.parse(text, {}), renderers);
}

function renderTokens(tokens: readonly Token[], renderers: Renderers): ReactNode {
  const open: { token: Token; siblings: ReactNode[] }[] = [];
  let children: ReactNode[] = [];
  for (const token of tokens) {
    if (token.nesting === 1) {
      open.push({ token, siblings: children });
      children = [];
      continue;
    }
    const parent = token.nesting === -1 ? open.pop() : undefined;
    if (parent) {
      parent.siblings.push(renderContainer(parent.token, keyed(children), renderers));
      children = parent.siblings;
    } else {
      children.push(renderLeaf(token, renderers));
    }
  }
  return keyed(children);
}

function keyed(nodes: ReactNode[]): ReactNode {
  return nodes.map((node, key) => createElement(Fragment, { key }, node));
}

function attribute(token: Token, name: string): string {
  return String(token.attrGet(name) ?? '');
}

function renderContainer(token: Token, children: ReactNode, renderers: Renderers): ReactNode {
  const { tag } = token;
  if (token.hidden) return children;
  if (PLAIN_TAGS.test(tag)) return createElement(tag, null, children);
  // The page and its panels use the first three levels.
  if (/^h\d$/.test(tag)) return createElement(tag <= 'h2' ? 'h4' : 'h5', null, children);
  if (tag === 'ol') return <ol start={Number(token.attrGet('start') ?? 1)}>{children}</ol>;
  if (tag === 'th' || tag === 'td') {
    return createElement(
      tag,
      { 'data-align': /center|right/.exec(attribute(token, 'style'))?.[0] },
      children,
    );
  }
  return tag === 'a' ? renderLink(attribute(token, 'href'), children, renderers) : children;
}

function renderLink(href: string, children: ReactNode, renderers: Renderers): ReactNode {
  if (EXTERNAL_LINK.test(href)) {
    return (
      <a href={href} target="_blank" rel="noreferrer">
        {children}
      </a>
    );
  }
  const local = href.startsWith('#') ? href : renderers.link?.(href);
  return local ? <a href={local}>{children}</a> : children;
}

function renderLeaf(token: Token, renderers: Renderers): ReactNode {
  const { type, content, children } = token;
  switch (type) {
    case 'inline':
      return renderTokens(children ?? [], renderers);
    case 'code_inline':
      return <code>{content}</code>;
    case 'fence':
    case 'code_block':
      return (renderers.code ?? plainCode)(content.replace(/\n$/, ''), token.info.trim().split(/\s+/));
    case 'softbreak':
      return ' ';
    case 'hardbreak':
      return <br />;
    case 'hr':
      return <hr />;
    case 'image':
      return renderers.image?.(attribute(token, 'src'), content) ?? content;
    default:
      return content;
  }
}
