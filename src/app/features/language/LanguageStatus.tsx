import { CircleAlert, Crosshair, ScanSearch, TriangleAlert, WandSparkles } from 'lucide-react';
import { showOutputTab, useLayout } from '../../services/layout/layout.ts';
import { useWorkspace } from '../../services/workspace/store.ts';
import { StatusItem } from '../../ui/index.ts';
import { format, lint } from './commands.ts';
import styles from './Language.module.css';
import type { Problem } from './problems.ts';
import { PROBLEMS_TAB, selectMinimum, useLanguage } from './store.ts';
import { TargetMenu } from './TargetMenu.tsx';

const COUNTED = new Set<Problem['group']>(['syntax', 'pasted', 'past-target', 'tool', 'lint']);

const showProblems = () => showOutputTab(PROBLEMS_TAB);

function ProblemCount() {
  const problems = useLanguage((state) => state.problems);
  const count = problems.filter(({ group }) => COUNTED.has(group)).length;
  if (count === 0) return null;
  const hasError = problems.some(({ severity }) => severity === 'error');
  return (
    <StatusItem
      icon={hasError ? CircleAlert : TriangleAlert}
      className={hasError ? styles.error : styles.warning}
      onClick={showProblems}
    >
      {count === 1 ? '1 problem' : `${count} problems`}
    </StatusItem>
  );
}

export function LanguageStatus() {
  const minimum = useLanguage(selectMinimum);
  const target = useWorkspace(({ project }) => project.target);
  const narrow = useLayout((layout) => layout.narrow);
  if (!minimum) return null;
  return (
    <>
      <StatusItem
        title="The oldest bash that has all that this project uses. Click to see why."
        onClick={showProblems}
      >
        needs bash {minimum}+
      </StatusItem>
      {!narrow && (
        <>
          <TargetMenu
            trigger={
              <StatusItem icon={Crosshair}>
                {target ? `Target ${target === 'macos' ? 'macOS' : target}` : 'Target'}
              </StatusItem>
            }
          />
          <StatusItem icon={WandSparkles} onClick={format}>
            Format
          </StatusItem>
          <StatusItem icon={ScanSearch} onClick={lint}>
            ShellCheck
          </StatusItem>
        </>
      )}
      <ProblemCount />
    </>
  );
}
