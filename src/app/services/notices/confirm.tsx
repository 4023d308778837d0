import type { ReactNode } from 'react';
import { Button, Dialog } from '../../ui/index.ts';
import { showDialog } from './store.ts';

interface Question {
  title: string;
  description: ReactNode;
  /** The verb on the button that agrees. */
  action: string;
  danger?: boolean;
}

interface Choices<Answer> extends Pick<Question, 'title' | 'description'> {
  /** The main one comes last. */
  choices: { answer: Answer; label: string; danger?: boolean }[];
}

/** Asks in a dialog. Closing it gives no answer. */
export function askToChoose<Answer>({
  title,
  description,
  choices,
}: Choices<Answer>): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    showDialog((close) => {
      const give = (answer?: Answer) => () => {
        close();
        resolve(answer);
      };
      const footer = (
        <>
          <Button onClick={give()}>Cancel</Button>
          {choices.map(({ answer, label, danger }, index) => (
            <Button
              key={label}
              variant={danger ? 'danger' : index === choices.length - 1 ? 'primary' : 'secondary'}
              onClick={give(answer)}
            >
              {label}
            </Button>
          ))}
        </>
      );
      return <Dialog title={title} description={description} footer={footer} onClose={give()} />;
    });
  });
}

/** Closing the dialog means no. */
export async function askToConfirm({ action, danger, ...question }: Question): Promise<boolean> {
  return (await askToChoose({ ...question, choices: [{ answer: true, label: action, danger }] })) ?? false;
}
