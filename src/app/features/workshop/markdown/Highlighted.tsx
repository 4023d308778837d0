// biome-ignore-all lint/suspicious/noArrayIndexKey: lines hold no state, and have only their position
import { SHELL_LANGUAGE } from '../../../services/editor/context.ts';
import { TOKENS } from '../../../services/editor/themes.ts';
import { useHighlighter } from './highlighter.ts';
import styles from './Markdown.module.css';

function colorOf(tokenType: string): string | undefined {
  const pair = TOKENS[tokenType.replace(/\..*/, '')];
  return pair && `light-dark(${pair.join()})`;
}

/** Shell code in the editor's colours. */
export function Highlighted({ code }: { code: string }) {
  const tokenLines = useHighlighter().monaco?.editor.tokenize(code, SHELL_LANGUAGE);
  return code.split('\n').map((line, row) => (
    <span key={row} className={styles.line}>
      {tokenLines?.[row]?.map(({ offset, type }, index, tokens) => (
        <span key={offset} style={{ color: colorOf(type) }}>
          {line.slice(offset, tokens[index + 1]?.offset)}
        </span>
      )) ?? line}
      {'\n'}
    </span>
  ));
}
