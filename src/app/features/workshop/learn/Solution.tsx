import { Eye } from 'lucide-react';
import type { Ref } from 'react';
import type { ProjectFile } from '../../../../project/index.ts';
import { isSameText, solvedFiles } from '../../../../workshop/work.ts';
import type { Step } from '../../../../workshop/workshop.ts';
import { announce } from '../../../services/notices/store.ts';
import { writeFiles } from '../../../services/workspace/files.ts';
import { useWorkspace } from '../../../services/workspace/store.ts';
import { DiffView } from '../../../ui/DiffView.tsx';
import { Button, Hint, Row } from '../../../ui/index.ts';
import { LessonCode } from '../markdown/LessonCode.tsx';
import styles from './Workshop.module.css';

export function Solution({ step, ref }: { step: Step; ref: Ref<HTMLElement> }) {
  const commands = step.exercise?.solution.commands;
  return (
    <section ref={ref} className={styles.hint} aria-label="Solution">
      <h4>
        <Eye aria-hidden /> One solution
      </h4>
      {commands === undefined ? (
        <FileChanges files={solvedFiles(step)} />
      ) : (
        <LessonCode code={commands.trim()} info={['bash', 'terminal']} />
      )}
    </section>
  );
}

/** From the learner's files, as they are now, to the solution's. */
function FileChanges({ files }: { files: ProjectFile[] }) {
  const own = useWorkspace(({ project }) => project.files);
  const differing = files.filter((file) => !own.some((other) => isSameText(file, other)));
  if (differing.length === 0) return <Hint>Your files match it.</Hint>;

  function apply() {
    if (writeFiles(...differing)) announce('Your files now match the solution.');
  }
  return (
    <>
      {differing.map(({ path, content }) => {
        const before = own.find((file) => file.path === path)?.content ?? '';
        return (
          <div key={path} className={styles.labelled}>
            <Hint>
              From your <code>{path}</code> to the solution's
            </Hint>
            {typeof before === 'string' && typeof content === 'string' ? (
              <DiffView before={before} after={content} label={`Changes to ${path}`} />
            ) : (
              <Hint>It is not text.</Hint>
            )}
          </div>
        );
      })}
      <Row>
        <Button size="small" onClick={apply}>
          Use this solution
        </Button>
        <Hint>You can undo it in the editor.</Hint>
      </Row>
    </>
  );
}
