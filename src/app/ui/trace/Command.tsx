import { ChevronsDownUp, ChevronsUpDown, Lightbulb } from 'lucide-react';
import { describeStatus } from '../../../compare/wording.ts';
import { libraryCall, toggleCall } from '../../../trace/player/player.ts';
import type { Note, Step, Trace } from '../../../trace/types.ts';
import { Button } from '../Button.tsx';
import { WithCode } from '../Code.tsx';
import { Badge } from '../Feedback.tsx';
import type { PlayerProps } from './Controls.tsx';
import styles from './Player.module.css';
import { Words } from './Word.tsx';

const WORDS_LABELS: Partial<Record<Step['kind'], string>> = {
  test: 'Operands',
  case: 'Word',
  for: 'List',
  select: 'List',
};

function Status({ status, kind, end }: Step) {
  if (status === null) return end === null ? <Badge tone="warning">did not finish</Badge> : null;
  const isCondition = kind === 'test' || kind === 'arithmetic';
  const tone = status === 0 ? 'success' : isCondition ? 'neutral' : 'danger';
  return (
    <Badge tone={tone}>
      {isCondition && status < 2 && (status === 0 ? 'true, ' : 'false, ')}status {status}
    </Badge>
  );
}

/** The command as written, and the words that it became. */
export function Command({ step, player, onChange }: PlayerProps & { step: Step }) {
  const { file, line, text, words, stack, turn, via, truncated } = step;
  const call = libraryCall(player);
  const label = WORDS_LABELS[step.kind] ?? 'Words';
  const place = [
    `${file}:${line}`,
    stack.length > 0 && `in ${stack.at(-1)}`,
    via && `by ${via}`,
    turn && `turn ${turn}`,
  ];
  return (
    <section aria-label="Command" className={styles.command}>
      <header className={styles.place}>
        <span>{place.filter(Boolean).join(' · ')}</span>
        {call && (
          <Button
            size="small"
            variant="ghost"
            icon={call.isOpen ? ChevronsDownUp : ChevronsUpDown}
            onClick={() => onChange(toggleCall(player))}
          >
            {call.isOpen ? 'Close the call' : 'Open the call'}
          </Button>
        )}
        <Status {...step} />
      </header>
      <pre className={styles.text}>{text}</pre>
      {words.length > 0 && (
        <div className={styles.became}>
          <span aria-hidden>
            {label === 'Words' ? `${words.length} word${words.length === 1 ? '' : 's'}` : label.toLowerCase()}
          </span>
          <Words label={label} words={words} />
        </div>
      )}
      {truncated && <p className={styles.remark}>The recording kept only the start of this command.</p>}
    </section>
  );
}

export function Ending({ trace }: { trace: Trace }) {
  return (
    <section aria-label="Command" className={styles.command}>
      <header className={styles.place}>
        <span>bash {trace.shell.version}</span>
        <Badge tone={trace.exitCode === 0 ? 'success' : 'danger'}>{describeStatus(trace)}</Badge>
      </header>
      <p className={styles.text}>{trace.steps.length === 0 ? 'No command ran.' : 'The script has ended.'}</p>
      {trace.notice && <p className={styles.remark}>{trace.notice}</p>}
      {trace.truncation && (
        <p className={styles.remark}>{trace.truncation} The variables are those of the last recorded step.</p>
      )}
    </section>
  );
}

/** An example opens in a tab of its own, so that the trace is not lost. */
export function Notes({ notes, site }: { notes: Note[]; site: string }) {
  return notes.map(({ kind, text, example }) => (
    <p key={kind + text} role="note" className={styles.note}>
      <Lightbulb aria-hidden />
      <span>
        <WithCode text={text} />{' '}
        <a href={`${site}#example/${example}`} target="_blank" rel="noreferrer">
          See an example
        </a>
      </span>
    </p>
  ));
}
