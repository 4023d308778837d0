import { X } from 'lucide-react';
import { useEffect, useMemo, useRef, useState } from 'react';
import { describeChange } from '../../../trace/player/moment.ts';
import { goTo, visibleStep } from '../../../trace/player/player.ts';
import type { VariableId } from '../../../trace/types.ts';
import { Button, IconButton } from '../Button.tsx';
import type { PlayerProps } from './Controls.tsx';
import styles from './Player.module.css';

const PAGE = 50;
const SHOWN_CHANGES = 3;

interface VariableHistoryProps extends PlayerProps {
  variable: VariableId;
  onClose: () => void;
}

/** Every step that changed a variable. */
export function VariableHistory({ variable, player, onChange, onClose }: VariableHistoryProps) {
  const { reader } = player;
  const changing = useMemo(() => reader.stepsChanging(variable), [reader, variable]);
  const [count, setCount] = useState(PAGE);
  const section = useRef<HTMLElement>(null);
  useEffect(() => section.current?.focus(), []);

  function row(index: number) {
    const target = visibleStep(player, index);
    const [shown, step] = [reader.trace.steps[target], reader.trace.steps[index]];
    if (!shown || !step) return null;
    const own = step.changes.filter(
      ({ name, scopeId }) => name === variable.name && scopeId === variable.scopeId,
    );
    const effects = own.slice(-SHOWN_CHANGES).map(describeChange).join(', ');
    return (
      <li key={index}>
        <button
          type="button"
          aria-current={target === player.step && 'step'}
          onClick={() => onChange(goTo(player, target))}
        >
          <span className={styles.remark}>line {shown.line}</span>
          <code>{shown.text}</code>
          <span className={styles.remark}>
            {own.length > SHOWN_CHANGES && '…, '}
            {effects}
            {step.process !== 0 && ', in a subshell or another script'}
          </span>
        </button>
      </li>
    );
  }

  return (
    <section
      ref={section}
      tabIndex={-1}
      aria-label={`Steps that changed ${variable.name}`}
      className={styles.history}
    >
      <header className={styles.place}>
        <span>
          {changing.length === 1 ? '1 step' : `${changing.length.toLocaleString('en')} steps`} changed{' '}
          <code>{variable.name}</code>
        </span>
        <IconButton size="small" icon={X} label="Close the list" onClick={onClose} />
      </header>
      <ol>{changing.slice(0, count).map(row)}</ol>
      {changing.length > count && (
        <Button size="small" variant="ghost" onClick={() => setCount(count * 4)}>
          Show more
        </Button>
      )}
    </section>
  );
}
