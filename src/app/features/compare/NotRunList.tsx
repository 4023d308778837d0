import {
  describeExpectation,
  describePlace,
  describeReason,
  describeVersions,
} from '../../../compare/not-run.ts';
import type { Expectation, NotRun } from '../../../compare/types.ts';
import { findFile, getProject, showFile } from '../../services/workspace/store.ts';
import { WithCode } from '../../ui/index.ts';
import { AddButton } from './AddButton.tsx';
import styles from './NotRunList.module.css';

function Expected({ expected }: { expected?: Expectation }) {
  if (!expected) {
    return <p className={styles.expectation}>The checker has no warning for these. Only a run can tell.</p>;
  }
  const { kind, path = getProject().entry, line } = expected;
  return (
    <p className={styles.expectation} data-kind={kind}>
      <WithCode text={describeExpectation(expected)} />,{' '}
      {findFile(path) ? (
        <button type="button" className={styles.line} onClick={() => showFile(path, { line })}>
          {describePlace(expected)}
        </button>
      ) : (
        describePlace(expected)
      )}
    </p>
  );
}

/** The versions that the comparison left out, with what the checker expects of them. */
export function NotRunList({ groups }: { groups: NotRun[] }) {
  if (groups.length === 0) return null;
  return (
    <ul aria-label="Not run" className={styles.list}>
      {groups.map((group) => (
        <li key={group.versions[0]} className={styles.row}>
          <div className={styles.text}>
            <p>
              <strong>Not run: bash {describeVersions(group.versions)}</strong> ({describeReason(group)})
            </p>
            <Expected expected={group.expected} />
          </div>
          {group.reason === 'not-installed' && <AddButton ids={group.versions} />}
        </li>
      ))}
    </ul>
  );
}
