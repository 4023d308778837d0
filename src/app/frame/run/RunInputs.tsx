import { ChevronDown, ChevronUp } from 'lucide-react';
import { useId, useState } from 'react';
import { commandLine, splitWords } from '../../../project/command-line.ts';
import { runProject } from '../../services/run/actions.ts';
import { useRun } from '../../services/run/store.ts';
import { editProject } from '../../services/workspace/files.ts';
import { useWorkspace } from '../../services/workspace/store.ts';
import { Button, VERBATIM_INPUT } from '../../ui/index.ts';
import styles from './Run.module.css';
import { StdinField } from './StdinField.tsx';

function ArgumentsField() {
  const args = useWorkspace(({ project }) => project.args);
  const problem = useRun((run) => run.argumentsProblem);
  // What was typed stays as it was typed, for as long as the project's arguments came from it.
  const [typed, setTyped] = useState<{ text: string; args: string[] }>();
  const problemId = useId();

  function change(text: string) {
    const parsed = splitWords(text);
    if (parsed && !editProject({ args: parsed })) return;
    setTyped({ text, args: parsed ?? args });
    useRun.setState({ argumentsProblem: parsed ? undefined : 'A quote or a backslash is left open.' });
  }

  return (
    <>
      <input
        aria-label="Arguments"
        placeholder="arguments"
        title="Quotes work as in a shell. Nothing is expanded."
        className={styles.arguments}
        value={typed?.args === args ? typed.text : commandLine(args)}
        aria-invalid={Boolean(problem)}
        aria-describedby={problemId}
        enterKeyHint="go"
        onChange={(event) => change(event.target.value)}
        onKeyDown={({ key, nativeEvent }) => key === 'Enter' && !nativeEvent.isComposing && runProject()}
        {...VERBATIM_INPUT}
      />
      <span id={problemId} className={styles.problem} aria-live="polite">
        {problem}
      </span>
    </>
  );
}

/** The command line under the editor: what Run starts, with its arguments and input. */
export function RunInputs() {
  const entry = useWorkspace(({ project }) => project.entry);
  const stdin = useWorkspace(({ project }) => project.stdin);
  const [open, setOpen] = useState(stdin !== '');
  return (
    <div className={styles.inputs}>
      <div className={styles.command}>
        <span className={styles.entry}>{entry}</span>
        <ArgumentsField />
        <Button variant="ghost" size="small" aria-expanded={open} onClick={() => setOpen(!open)}>
          {stdin !== '' && <span className={styles.filled} />}
          Stdin
          {open ? <ChevronDown aria-hidden /> : <ChevronUp aria-hidden />}
        </Button>
      </div>
      {open && <StdinField />}
    </div>
  );
}
