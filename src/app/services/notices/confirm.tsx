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

/** Asks in a dialog. Closing it means no. */
export function askToConfirm({ title, description, action, danger }: Question): Promise<boolean> {
  return new Promise((resolve) => {
    showDialog((close) => {
      const answer = (agreed: boolean) => () => {
        close();
        resolve(agreed);
      };
      const footer = (
        <>
          <Button onClick={answer(false)}>Cancel</Button>
          <Button variant={danger ? 'danger' : 'primary'} onClick={answer(true)}>
            {action}
          </Button>
        </>
      );
      return <Dialog title={title} description={description} footer={footer} onClose={answer(false)} />;
    });
  });
}
