import { ArrowRight, Eye, Lightbulb, ListChecks, RotateCcw, Square } from 'lucide-react';
import { useState } from 'react';
import { planShells } from '../../../../workshop/check/check-step.ts';
import { useMachine } from '../../../services/machine/store.ts';
import { askToConfirm } from '../../../services/notices/confirm.tsx';
import { announce } from '../../../services/notices/store.ts';
import { Badge, Button, Callout, IconButton, StartStopButton } from '../../../ui/index.ts';
import { Markdown } from '../markdown/Markdown.tsx';
import { checkStep, stopChecking } from '../model/check.ts';
import { fragmentOf, getOpenStep, mark, resetStep, useStepProgress } from '../model/place.ts';
import { goTo, neighboursOf } from '../model/stepping.ts';
import { type Place, useWorkshop } from '../model/store.ts';
import { CheckReport } from './CheckReport.tsx';
import { Page } from './Page.tsx';
import { Quiz } from './Quiz.tsx';
import { Solution } from './Solution.tsx';
import styles from './Workshop.module.css';

/** A ref for what a press of a button adds, which may be far below the fold. */
function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

async function askToReset(place: Place): Promise<void> {
  const description =
    'Its files and the terminal go back to how they began. Other steps, and what you have passed, stay.';
  if (await askToConfirm({ title: 'Reset this step?', description, action: 'Reset', danger: true })) {
    await resetStep(place);
  }
}

export function StepView({ place }: { place: Place }) {
  const { step } = place;
  const { exercise, hints } = step;
  const { passed, checkPassed, hintsShown, solutionSeen, work } = useStepProgress(step);
  const checking = useWorkshop((state) => state.checking);
  const problem = useWorkshop((state) => state.problem);
  const [hintsAtFirst] = useState(hintsShown);
  const [showsSolution, setShowsSolution] = useState(false);
  const { next } = neighboursOf(place, false);

  function showHint() {
    mark({ hintsShown: hintsShown + 1 });
    announce(`Hint ${hintsShown + 1} of ${hints.length}. ${hints[hintsShown]}`);
  }

  async function toggleSolution() {
    const description = 'Your progress will say that you saw it before you passed.';
    if (!passed && !checkPassed && !solutionSeen) {
      if (!(await askToConfirm({ title: 'Show the solution?', description, action: 'Show it' }))) return;
      mark({ solutionSeen: true });
    }
    setShowsSolution(!showsSolution);
  }

  return (
    <>
      <Page title={step.title} badges={<Badges place={place} passed={passed} />}>
        {work && work.revision !== step.revision && <Updated place={place} />}
        <Markdown text={step.lesson} />
        {step.questions.map((question) => (
          <Quiz key={question.id} step={step} question={question} />
        ))}
        {hints.slice(0, hintsShown).map((hint, index) => (
          <section key={hint} className={styles.hint} ref={index < hintsAtFirst ? null : reveal}>
            <h4>
              <Lightbulb aria-hidden /> Hint {index + 1} of {hints.length}
            </h4>
            <Markdown text={hint} />
          </section>
        ))}
        {showsSolution && <Solution ref={reveal} step={step} />}
        {problem && (
          <Callout ref={reveal} tone="danger" role="alert">
            {problem}
          </Callout>
        )}
        <CheckReport step={step} />
      </Page>
      <div className={styles.actions}>
        {exercise && (
          <StartStopButton
            variant={passed ? 'secondary' : 'primary'}
            icon={checking ? Square : ListChecks}
            busy={checking}
            onStart={checkStep}
            onStop={stopChecking}
          >
            {checking ? 'Stop checking' : 'Check'}
          </StartStopButton>
        )}
        {hints.length > 0 && (
          <Button
            variant="ghost"
            compact
            icon={Lightbulb}
            disabled={hintsShown >= hints.length}
            onClick={showHint}
          >
            Hint
          </Button>
        )}
        {exercise && (
          <Button variant="ghost" compact icon={Eye} aria-pressed={showsSolution} onClick={toggleSolution}>
            Solution
          </Button>
        )}
        <IconButton icon={RotateCcw} label="Reset this step" onClick={() => askToReset(place)} />
        {passed && (
          <Button
            className={styles.next}
            variant="primary"
            icon={ArrowRight}
            onClick={() => goTo(next ?? fragmentOf(place))}
          >
            {next ? 'Next' : 'Finish'}
          </Button>
        )}
      </div>
    </>
  );
}

function Badges({ place: { step }, passed }: { place: Place; passed: boolean }) {
  const installed = useMachine((state) => state.shells);
  const required = step.exercise?.shells.length ? planShells(step, installed).shells : [];
  return (
    <>
      {passed && <Badge tone="success">Passed</Badge>}
      {required.length > 0 && <Badge tone="info">Checked on bash {required.join(', ')}</Badge>}
    </>
  );
}

function Updated({ place }: { place: Place }) {
  const actions = (
    <>
      <Button size="small" onClick={() => getOpenStep()?.acceptRevision()}>
        Keep my files
      </Button>
      <Button size="small" onClick={() => askToReset(place)}>
        Start again
      </Button>
    </>
  );
  return (
    <Callout actions={actions}>
      This step has changed since you began it. Your files are as you left them.
    </Callout>
  );
}
