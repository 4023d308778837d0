import { ArrowRight } from 'lucide-react';
import type { ScopeState, Variable, VariableId } from '../../../trace/types.ts';
import { classes } from '../classes.ts';
import { Elements } from './Elements.tsx';
import styles from './Scopes.module.css';
import { Gap, Word, WordList } from './Word.tsx';

const ATTRIBUTES: Record<string, string> = {
  i: 'integer',
  l: 'lower case',
  r: 'read-only',
  u: 'upper case',
  x: 'exported',
};

/** Names a variable's row, for the arrow that leads to it. */
export function rowKey({ scopeId, name }: VariableId): string {
  return `${scopeId} ${name}`;
}

function describeTarget({ reaches, name, scopeId }: Variable, scopes: ScopeState[]): string {
  if (!reaches) return 'a variable that does not exist yet';
  if (reaches.scopeId === scopeId && reaches.name === name) return 'itself';
  const owner = scopes.find(({ id }) => id === reaches.scopeId)?.name;
  return owner ? `the local of ${owner}` : 'the global';
}

function Value({ variable, scopes }: { variable: Variable; scopes: ScopeState[] }) {
  const { name, kind, value, changed, truncated } = variable;
  if (kind === 'indexed' || kind === 'associative') return <Elements variable={variable} />;
  if (kind === 'nameref' && value !== null) {
    return (
      <span className={styles.reference}>
        <ArrowRight role="img" aria-hidden={false} aria-label="refers to" />
        <code>{value}</code>
        nameref to {describeTarget(variable, scopes)}
      </span>
    );
  }
  return (
    <WordList label={`Value of ${name}`}>
      {value === null ? <Gap>no value</Gap> : <Word value={value} changed={changed} />}
      {truncated && <Gap>the rest was not recorded</Gap>}
    </WordList>
  );
}

interface VariableRowProps {
  variable: Variable;
  /** All the scopes of its process. */
  scopes: ScopeState[];
  onChoose: (variable: VariableId) => void;
}

export function VariableRow({ variable, scopes, onChoose }: VariableRowProps) {
  const { name, scopeId, kind, attributes, hidden, changed, reaches } = variable;
  const hider = hidden && scopes.findLast(({ variables }) => variables.some((other) => other.name === name));
  const remarks = [
    hider && `hidden by the local of ${hider.name ?? 'a command'}`,
    (kind === 'associative' || (kind === 'nameref' && variable.value === null)) && kind,
    ...[...attributes].map((letter) => ATTRIBUTES[letter]),
  ].filter(Boolean);
  return (
    <li
      aria-label={name}
      className={classes(
        styles.variable,
        variable.elements.length > 0 && styles.array,
        hidden && styles.hidden,
      )}
      data-changed={changed || undefined}
    >
      <button
        type="button"
        className={styles.name}
        title={`List the steps that changed ${name}`}
        data-variable={rowKey(variable)}
        data-reaches={reaches ? rowKey(reaches) : undefined}
        onClick={() => onChoose({ scopeId, name })}
      >
        {name}
      </button>
      <div className={styles.value}>
        <Value variable={variable} scopes={scopes} />
        {remarks.length > 0 && <span className={styles.remark}>{remarks.join(', ')}</span>}
        {changed && <span className="visually-hidden">just changed</span>}
      </div>
    </li>
  );
}
