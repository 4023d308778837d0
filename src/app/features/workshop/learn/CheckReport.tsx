import { Check, X } from 'lucide-react';
import { useEffect, useRef } from 'react';
import {
  describeFailure,
  describeVerdict,
  extraErrors,
  groupByResults,
  nameShells,
} from '../../../../workshop/check/describe.ts';
import type { Attempt, CheckResult, Failure } from '../../../../workshop/check/report.ts';
import type { Step } from '../../../../workshop/workshop.ts';
import { useWorkspace } from '../../../services/workspace/store.ts';
import { DiffView } from '../../../ui/DiffView.tsx';
import { Callout, CodeBlock, Hint, Row, Spinner } from '../../../ui/index.ts';
import { hasChangedSince } from '../model/check.ts';
import { useStepProgress } from '../model/place.ts';
import { useWorkshop } from '../model/store.ts';
import styles from './Workshop.module.css';

const TONES = { passed: 'success', failed: 'danger', incomplete: 'warning' } as const;

/** A runaway loop's 64 kB would bury the lesson. */
const MAX_SHOWN_LENGTH = 2000;

export function CheckReport({ step }: { step: Step }) {
  const checking = useWorkshop((state) => state.checking);
  const report = useWorkshop((state) => state.report);
  const { passed } = useStepProgress(step);
  const isOld = useWorkspace(
    ({ project }) => report !== undefined && hasChangedSince(report.checked, project),
  );
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (checking || report) section.current?.scrollIntoView({ block: 'start' });
  }, [checking, report]);
  if (!checking && !report) return null;

  // An old failure still helps while it is being mended. An old pass says nothing.
  const groups = report && !(isOld && report.verdict === 'passed') ? groupByResults(report) : [];
  return (
    <section ref={section} className={styles.report} aria-label="Result of the check" aria-busy={checking}>
      {checking || !report ? (
        <Row>
          <Spinner /> Checking…
        </Row>
      ) : (
        <>
          {isOld ? (
            <Callout tone="neutral">
              <strong>Out of date.</strong> Your files or shell have changed since the last check. Check
              again.
            </Callout>
          ) : (
            <Callout tone={TONES[report.verdict]}>
              <strong>{describeVerdict(report)}</strong>
              {report.verdict === 'passed' && !passed && ' Answer the quiz above to finish the step.'}
            </Callout>
          )}
          {groups.map(({ shells, checks }) => (
            <div key={shells[0]} className={styles.labelled}>
              <Hint>
                {isOld ? 'Before the change, on' : 'On'} {nameShells(shells)}
              </Hint>
              <ul className={styles.checks}>
                {checks.map((check, index) => (
                  // biome-ignore lint/suspicious/noArrayIndexKey: titles may repeat, and results hold no state
                  <Result key={index} {...check} />
                ))}
              </ul>
            </div>
          ))}
        </>
      )}
    </section>
  );
}

function Result({ title, failure, attempt }: CheckResult) {
  return (
    <li data-failed={Boolean(failure)}>
      {failure ? <X role="img" aria-label="Failed:" /> : <Check role="img" aria-label="Passed:" />}
      <div>
        <span>{title}</span>
        {failure && <Details failure={failure} attempt={attempt} />}
      </div>
    </li>
  );
}

function Details({ failure, attempt }: { failure: Failure; attempt?: Attempt }) {
  const errors = extraErrors(failure, attempt);
  return (
    <>
      <p className={styles.failure}>{describeFailure(failure)}</p>
      {attempt && <Quoted label="Ran" text={attempt.command} />}
      {'expected' in failure && (
        <>
          <Quoted
            label={failure.kind === 'lacks' ? 'Expected somewhere' : 'Expected'}
            text={failure.expected}
          />
          <Quoted label="Got" text={failure.actual} />
          {failure.kind === 'differs' && looksAlike(failure.expected, failure.actual) && (
            <div className={styles.labelled}>
              <Hint>They differ only in what is hard to see</Hint>
              <DiffView before={failure.expected} after={failure.actual} label="From expected to got" />
            </div>
          )}
        </>
      )}
      {errors && <Quoted label="Standard error" text={errors} />}
    </>
  );
}

function looksAlike(a: string, b: string): boolean {
  const visible = (text: string) => text.replace(/[\s\p{C}]/gu, '');
  return visible(a) === visible(b);
}

function Quoted({ label, text }: { label: string; text: string }) {
  const shown = text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
  return (
    <figure className={styles.labelled} aria-label={label}>
      <Hint>{text ? label : `${label}: nothing`}</Hint>
      {text && <CodeBlock>{shown}</CodeBlock>}
    </figure>
  );
}
