import { useState } from 'react';
import { editProject } from '../../services/workspace/files.ts';
import { useWorkspace } from '../../services/workspace/store.ts';
import { Checkbox, VERBATIM_INPUT } from '../../ui/index.ts';
import styles from './Run.module.css';

/** The script's input. Its last line gets a newline, without which `while read` would skip that line. */
export function StdinField() {
  const stdin = useWorkspace(({ project }) => project.stdin);
  // The added newline is not shown, or the cursor could never get to the end of the last line.
  const [typed, setTyped] = useState<{ text: string; stdin: string }>();
  const text = typed?.stdin === stdin ? typed.text : stdin.replace(/(?<=[^\n])\n$/, '');
  const endsLine = stdin === '' || stdin.endsWith('\n');

  function change(next: string, withNewline: boolean) {
    const whole = withNewline && /[^\n]$/.test(next) ? `${next}\n` : next;
    if (editProject({ stdin: whole })) setTyped({ text: next, stdin: whole });
  }

  return (
    <div className={styles.stdinField}>
      <textarea
        aria-label="Standard input"
        placeholder="What the script reads. Leave it empty to type in the terminal instead."
        className={styles.stdin}
        rows={3}
        value={text}
        onChange={(event) => change(event.target.value, endsLine || text.endsWith('\n'))}
        {...VERBATIM_INPUT}
      />
      {stdin !== '' && (
        <Checkbox
          checked={endsLine}
          onChange={({ target }) => change(text.replace(/\n+$/, ''), target.checked)}
        >
          Newline at the end
        </Checkbox>
      )}
    </div>
  );
}
