import { Check, Download, Ellipsis, Eye, type LucideIcon, Minus } from 'lucide-react';
import { type ClassTable, classTableToCsv, type Standing } from '../../../../workshop/class-table.ts';
import { saveFile } from '../../../services/disk/save-file.ts';
import { Button, Stack } from '../../../ui/index.ts';
import styles from './ClassResults.module.css';

const ICONS: Record<Standing, LucideIcon> = {
  passed: Check,
  'passed with the solution': Eye,
  started: Ellipsis,
  'not started': Minus,
};

const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function Mark({ standing }: { standing: Standing }) {
  const Icon = ICONS[standing];
  return (
    <span className={styles.mark} data-standing={standing} role="img" aria-label={standing} title={standing}>
      <Icon aria-hidden />
    </span>
  );
}

export function ClassResults({ table }: { table: ClassTable }) {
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
            </tr>
          </thead>
          <tbody>
            {rows.map(({ learner, exportedAt, standings, passed }) => (
              <tr key={`${exportedAt} ${learner}`}>
                <th scope="row">
                  {learner} <time dateTime={exportedAt}>{when.format(new Date(exportedAt))}</time>
                </th>
                {standings.map((standing, column) => (
                  <td key={steps[column]?.id}>
                    <Mark standing={standing} />
                  </td>
                ))}
                <td>{passed}</td>
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">Passed, of {rows.length}</th>
              {steps.map(({ id, passed }) => (
                <td key={id}>{passed}</td>
              ))}
              <td />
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
