import { classes } from './classes.ts';
import { renderMarkdown } from './markdown.tsx';
import styles from './Prose.module.css';

/** Markdown such as an example's explanation or a doc comment. */
export function Prose({ text, className }: { text: string; className?: string }) {
  return <div className={classes(styles.prose, className)}>{renderMarkdown(text)}</div>;
}

export function InlineProse({ text }: { text: string }) {
  return <span className={styles.inline}>{renderMarkdown(text, {}, { inline: true })}</span>;
}
