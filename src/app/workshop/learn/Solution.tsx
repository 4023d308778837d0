import { Eye } from 'lucide-react';
import type { Ref } from 'react';
import { type ProjectFile, sameContent } from '../../../project/index.ts';
import type { Answer, Step } from '../../../workshop/workshop.ts';
import { DiffView } from '../../compare/DiffView.tsx';
import { Button, Hint, Row } from '../../ui/index.ts';
import { useWorkspace, writeFile } from '../../workspace/store.ts';
import { LessonCode } from '../markdown/LessonCode.tsx';
import styles from '../Workshop.module.css';

export function Solution({ step, solution, ref }: { step: Step; solution: Answer; ref: Ref<HTMLElement> }) {
  const { commands } = solution;
  return (
    <section ref={ref} className={styles.hint} aria-label="Solution">
      <h4>
        <Eye aria-hidden /> One solution
      </h4>
      {commands === undefined ? (
        <FileChanges files={solution.files.filter((file) => !isIn(step.files, file))} />
      ) : (
        <LessonCode code={commands.trim()} info={['bash', 'terminal']} />
      )}
    </section>
  );
}

function isIn(files: readonly ProjectFile[], { path, content }: ProjectFile): boolean {
  return files.some((file) => file.path === path && sameContent(file.content, content));
}

/** From the learner's files, as they are now, to the solution's. */
function FileChanges({ files }: { files: ProjectFile[] }) {
  const own = useWorkspace(({ project }) => project.files);
  const differing = files.filter((file) => !isIn(own, file));
  if (differing.length === 0) return <Hint>Your files match it.</Hint>;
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
        <Button size="small" onClick={() => differing.forEach(writeFile)}>
          Use this solution
        </Button>
        <Hint>You can undo it in the editor.</Hint>
      </Row>
    </>
  );
}
