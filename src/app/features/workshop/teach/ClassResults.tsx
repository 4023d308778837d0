import { Check, Download, Ellipsis, Eye, type LucideIcon, Minus, X } from 'lucide-react';
import {
  type ClassRow,
  type ClassTable,
  classTableToCsv,
  type Standing,
} from '../../../../workshop/class-table.ts';
import { saveFile } from '../../../services/disk/save-file.ts';
import { Button, formatTime, IconButton, Stack, usePause } from '../../../ui/index.ts';
import styles from './ClassResults.module.css';

const ICONS: Record<Standing, LucideIcon> = {
  passed: Check,
  'passed with the solution': Eye,
  started: Ellipsis,
  'not started': Minus,
};

function Mark({ standing }: { standing: Standing }) {
  const Icon = ICONS[standing];
  return (
    <span className={styles.mark} data-standing={standing} role="img" aria-label={standing} title={standing}>
      <Icon aria-hidden />
    </span>
  );
}

interface ClassResultsProps {
  table: ClassTable;
  onRemove: (row: ClassRow) => void;
  /** Gives each of the row's hand-ins a row of its own. */
  onSplit: (row: ClassRow) => void;
}

export function ClassResults({ table, onRemove, onSplit }: ClassResultsProps) {
  const [paused, pause] = usePause();
  const { workshop, steps, rows } = table;
  // The byte order mark tells a spreadsheet that the names are UTF-8.
  const save = () => saveFile(`${workshop.id}.csv`, `\uFEFF${classTableToCsv(table)}`);
  return (
    <Stack>
      <div className={styles.heading}>
        <h3>{workshop.title}</h3>
        <Button size="small" icon={Download} onClick={save}>
          Save as CSV
        </Button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <section className={styles.scroller} aria-label={workshop.title} tabIndex={0}>
        <table className={styles.table}>
          <thead>
            <tr>
              <th scope="col">Learner</th>
              {steps.map(({ id, title }, index) => (
                <th key={id} scope="col" title={title}>
                  <span className={styles.step}>
                    {index + 1}. {title}
                  </span>
                </th>
              ))}
              <th scope="col">Passed</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={`${row.exportedAt} ${row.learner}`}>
                <th scope="row">
                  {row.learner}{' '}
                  <time dateTime={row.exportedAt}>{formatTime(Date.parse(row.exportedAt))}</time>
                  {row.files.length > 1 && (
                    <Button size="small" onClick={() => onSplit(row)}>
                      Newest of {row.files.length}: show each
                    </Button>
                  )}
                </th>
                {row.standings.map((standing, column) => (
                  <td key={steps[column]?.id}>
                    <Mark standing={standing} />
                  </td>
                ))}
                <td>{row.passed}</td>
                <td>
                  <IconButton
                    size="small"
                    icon={X}
                    label={`Remove ${row.learner}`}
                    aria-disabled={paused || undefined}
                    onClick={() => {
                      pause();
                      onRemove(row);
                    }}
                  />
                </td>
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">Passed, of {rows.length}</th>
              {steps.map(({ id, passed }) => (
                <td key={id}>{passed}</td>
              ))}
              <td colSpan={2} />
            </tr>
          </tfoot>
        </table>
      </section>
      <div className={styles.legend} aria-hidden>
        {(Object.keys(ICONS) as Standing[]).map((standing) => (
          <span key={standing}>
            <Mark standing={standing} /> {standing}
          </span>
        ))}
      </div>
    </Stack>
  );
}
