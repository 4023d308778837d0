import { SHELL_LANGUAGE } from '../../editor/context.ts';
import { TOKENS } from '../../editor/themes.ts';
import { useHighlighter } from './highlighter.ts';

function colorOf(tokenType: string): string | undefined {
  const pair = TOKENS[tokenType.replace(/\..*/, '')];
  return pair && `light-dark(${pair.join()})`;
}

/** Shell code in the editor's colours. */
export function Highlighted({ code }: { code: string }) {
  const { monaco } = useHighlighter();
  if (!monaco) return code;
  const lines = code.split('\n');
  return monaco.editor.tokenize(code, SHELL_LANGUAGE).flatMap((tokens, row) => [
    row > 0 ? '\n' : '',
    ...tokens.map(({ offset, type }, index) => (
      // biome-ignore lint/suspicious/noArrayIndexKey: tokens hold no state, and have only their position
      <span key={`${row}:${offset}`} style={{ color: colorOf(type) }}>
        {lines[row]?.slice(offset, tokens[index + 1]?.offset)}
      </span>
    )),
  ]);
}
