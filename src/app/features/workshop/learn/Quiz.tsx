import { type SyntheticEvent, useId, useState } from 'react';
import type { Question, Step } from '../../../../workshop/workshop.ts';
import { Button, Callout, Checkbox, Hint, Row } from '../../../ui/index.ts';
import { Markdown } from '../markdown/Markdown.tsx';
import { mark, useStepProgress } from '../model/place.ts';
import styles from './Workshop.module.css';

export function Quiz({ step, question }: { step: Step; question: Question }) {
  const id = useId();
  const { answered } = useStepProgress(step);
  const { choices } = question;
  const rightOnes = choices.flatMap(({ correct }, index) => (correct ? index : []));
  const several = rightOnes.length > 1;
  const wasAnswered = answered.includes(question.id);
  const [picked, setPicked] = useState(wasAnswered ? rightOnes : []);
  const [judged, setJudged] = useState(wasAnswered);
  const isRight = picked.length === rightOnes.length && rightOnes.every((index) => picked.includes(index));

  function pick(index: number, checked: boolean) {
    const others = several ? picked.filter((other) => other !== index) : [];
    setPicked(checked ? [...others, index] : others);
    setJudged(false);
  }

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    setJudged(true);
    if (isRight && !wasAnswered) mark({ answered: [question.id] });
  }

  const explanations = choices.filter(({ explanation }, index) => explanation && picked.includes(index));
  const onlyIncomplete = picked.every((index) => rightOnes.includes(index));
  return (
    <form className={styles.quiz} onSubmit={submit}>
      <div id={id}>
        <Markdown text={question.prompt} />
      </div>
      <fieldset aria-labelledby={id}>
        {choices.map(({ text }, index) => (
          <Checkbox
            // biome-ignore lint/suspicious/noArrayIndexKey: a choice is known by its position
            key={index}
            type={several ? 'checkbox' : 'radio'}
            name={id}
            checked={picked.includes(index)}
            onChange={({ target }) => pick(index, target.checked)}
          >
            <Markdown text={text} inline />
          </Checkbox>
        ))}
      </fieldset>
      <Row>
        <Button size="small" type="submit" disabled={picked.length === 0}>
          Answer
        </Button>
        {several && <Hint>Choose all that apply.</Hint>}
      </Row>
      <div aria-live="polite">
        {judged && (
          <Callout tone={isRight ? 'success' : 'warning'}>
            <strong>{isRight ? 'Right.' : onlyIncomplete ? 'There is more.' : 'Not quite.'}</strong>
            {explanations.map(({ text, explanation }) => (
              <Markdown key={text} text={explanation} />
            ))}
          </Callout>
        )}
      </div>
    </form>
  );
}
