import { useState } from 'react';
import type { ProcessState, ScopeState, State, Variable, VariableId } from '../../../trace/types.ts';
import { classes } from '../classes.ts';
import { Arrows } from './Arrows.tsx';
import styles from './Scopes.module.css';
import { VariableRow } from './VariableRow.tsx';
import { Words } from './Word.tsx';

/** Of a deep recursion or a script with very many variables, the rest is shown on request. */
const SHOWN_CALLS = 8;
const SHOWN_VARIABLES = 40;

const PROCESS_TITLES: Record<ProcessState['kind'], string> = {
  script: 'Another script',
  subshell: 'Subshell',
  pipeline: 'Subshell of a pipeline',
  background: 'Subshell of a background job',
  'command substitution': 'Subshell of $( )',
  'process substitution': 'Subshell of <( ) or >( )',
};

interface Shared {
  /** Globals that are left out until they are asked for. */
  folded: ReadonlySet<string>;
  onChoose: (variable: VariableId) => void;
}

function Scope({ scope, scopes, folded, onChoose }: Shared & { scope: ScopeState; scopes: ScopeState[] }) {
  const [showsAll, setShowsAll] = useState(false);
  const { kind, name, args, variables } = scope;
  const title = kind === 'global' ? 'Globals' : name === null ? 'For one command' : `${name}()`;
  const isReached = ({ name: target }: Variable) =>
    scopes.some((other) => other.variables.some(({ reaches }) => reaches?.name === target));
  const own = variables.filter(
    (variable) => kind !== 'global' || !folded.has(variable.name) || isReached(variable),
  );
  const isNear = ({ changed }: Variable, index: number) => changed || index >= own.length - SHOWN_VARIABLES;
  const shown = showsAll ? variables : own.filter(isNear);
  const rest = variables.length - shown.length;
  return (
    <section
      aria-label={title}
      className={classes(styles.scope, scope === scopes.at(-1) && styles.innermost)}
    >
      <header className={styles.scopeHeader}>
        <h3 className={classes(kind === 'function' && styles.function)}>{title}</h3>
        {args.length > 0 && <Words label="Arguments" words={args} captionOf={(index) => `$${index + 1}`} />}
      </header>
      {shown.length > 0 && (
        <ul className={styles.variables}>
          {shown.map((variable) => (
            <VariableRow key={variable.name} {...{ variable, scopes, onChoose }} />
          ))}
        </ul>
      )}
      {rest > 0 && (
        <button type="button" className={classes(styles.more, styles.rest)} onClick={() => setShowsAll(true)}>
          Show {rest} more{own.length === shown.length && ', which a library set'}
        </button>
      )}
    </section>
  );
}

function Process({
  process,
  isCurrent,
  isAlone,
  ...shared
}: Shared & { process: ProcessState; isCurrent: boolean; isAlone: boolean }) {
  const [showsAll, setShowsAll] = useState(false);
  const { id, kind, scopes } = process;
  const skipped = showsAll ? 0 : Math.max(0, scopes.length - 1 - SHOWN_CALLS);
  const title = id === 0 ? "The script's shell" : PROCESS_TITLES[kind];
  const remark = kind === 'script' ? '(gets only exported variables)' : '(works on copies)';
  const draw = (scope: ScopeState) => <Scope key={scope.id} {...{ scope, scopes }} {...shared} />;
  return (
    <section
      aria-label={title}
      className={classes(styles.process, id !== 0 && styles.apart)}
      data-current={isCurrent || undefined}
    >
      {!isAlone && (
        <p className={styles.processTitle}>
          <strong>{title}</strong> {id !== 0 && remark}
        </p>
      )}
      {scopes.slice(0, 1).map(draw)}
      {skipped > 0 && (
        <button type="button" className={styles.more} onClick={() => setShowsAll(true)}>
          Show {skipped} outer calls
        </button>
      )}
      {scopes.slice(1 + skipped).map(draw)}
      <Arrows />
    </section>
  );
}

/** Each process as a stack of scopes, the globals first. */
export function Scopes({ state, ...shared }: Shared & { state: State }) {
  return (
    <div className={styles.processes}>
      {state.map((process) => (
        <Process
          key={process.id}
          process={process}
          isCurrent={process === state.at(-1)}
          isAlone={state.length === 1}
          {...shared}
        />
      ))}
    </div>
  );
}
