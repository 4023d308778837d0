import { CircleAlert, ExternalLink, Info, TriangleAlert } from 'lucide-react';
import { withRepeats } from '../../../compat/groups.ts';
import { showFile } from '../../services/workspace/store.ts';
import { Button, IconButton, ListItem, WithCode } from '../../ui/index.ts';
import { applyFix } from './fix.ts';
import styles from './Language.module.css';
import type { Problem } from './problems.ts';

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info, hint: Info };

function Message({ text }: { text: string }) {
  return (
    <span className={styles.message}>
      <WithCode text={text} />
    </span>
  );
}

export function ProblemRow({ problem }: { problem: Problem }) {
  const { path, line, column, severity, suggestion, code, fix, repeats = [] } = problem;
  const message = withRepeats({ ...problem, repeats });
  const explain = () => open(`https://www.shellcheck.net/wiki/${code}`, '_blank', 'noreferrer');
  return (
    <ListItem
      className={styles[severity]}
      icon={ICONS[severity]}
      title={code ? message : <Message text={message} />}
      description={<Message text={[`${path}:${line}`, code, suggestion].filter(Boolean).join(' · ')} />}
      onClick={() => showFile(path, { line, column })}
      trailing={
        (code || fix) && (
          <>
            {fix && (
              // The second half of a double click would land on the next row's button.
              <Button
                size="small"
                aria-label={`Fix ${path}:${line}`}
                onClick={({ detail }) => detail < 2 && applyFix(path, fix)}
              >
                Fix
              </Button>
            )}
            {code && (
              <IconButton
                size="small"
                icon={ExternalLink}
                label={`${code} on shellcheck.net`}
                onClick={explain}
              />
            )}
          </>
        )
      }
    />
  );
}
