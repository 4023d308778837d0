import { Footprints } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import type { TraceWithSources } from '../../../../trace/player/sources.ts';
import { Boundary, Loading } from '../../../ui/index.ts';
import { BlockBar } from './BlockBar.tsx';
import styles from './Markdown.module.css';
import { useBlockRun } from './use-block-run.ts';

const CompactTrace = lazy(() => import('../../../ui/trace/CompactTrace.tsx'));

/** `children` show the code, until the trace takes their place with a listing of its own. */
export function TraceBlock({ code, children }: { code: string; children: ReactNode }) {
  const run = useBlockRun<TraceWithSources>(code, async (sandbox, options, show) => {
    const { traceWithSources } = await import('../../../../trace/player/sources.ts');
    show(await traceWithSources(sandbox, options));
  });
  return (
    <>
      {run.result ? (
        <div className={styles.trace}>
          <Boundary loading={<Loading />}>
            <CompactTrace {...run.result} />
          </Boundary>
        </div>
      ) : (
        children
      )}
      <BlockBar code={code} run={run} icon={Footprints} label={run.result ? 'Trace again' : 'Trace this'} />
    </>
  );
}
