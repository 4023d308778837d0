// biome-ignore-all lint/security/noDangerouslySetInnerHtml: markdown-it escapes all HTML in its input
import MarkdownIt from 'markdown-it';
import { classes } from './index.ts';
import styles from './Prose.module.css';

const markdown = new MarkdownIt({ html: false });

/** Markdown that ships with Bashlab: an example's explanation or a doc comment. */
export function Prose({ text, className }: { text: string; className?: string }) {
  const __html = markdown.render(text);
  return <div className={classes(styles.prose, className)} dangerouslySetInnerHTML={{ __html }} />;
}

export function InlineProse({ text }: { text: string }) {
  return <span className={styles.inline} dangerouslySetInnerHTML={{ __html: markdown.renderInline(text) }} />;
}
