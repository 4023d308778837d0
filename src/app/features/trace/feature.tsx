import { Footprints } from 'lucide-react';
import { lazy } from 'react';
import type { EditorContext } from '../../services/editor/context.ts';
import { notifyError } from '../../services/notices/store.ts';
import { startTrace, stopTrace, TRACE_TAB, useTrace } from '../../services/trace/store.ts';
import { Button } from '../../ui/index.ts';
import type { Feature } from '../feature.ts';

function TraceButton() {
  return (
    <Button
      compact
      icon={Footprints}
      title="Record a run, and go through it step by step"
      onClick={() => startTrace({})}
    >
      Trace
    </Button>
  );
}

/** The code that marks lines is fetched with the first trace. */
function setUpEditor(context: EditorContext): void {
  const follow = async () => (await import('./editor.ts')).followTrace(context);
  const unsubscribe = useTrace.subscribe(followOnce);
  function followOnce() {
    if (!useTrace.getState().traced) return;
    unsubscribe();
    follow().catch(notifyError);
  }
  followOnce();
}

export const feature: Feature = {
  order: 22,
  stop: stopTrace,
  routes: { trace: async (request) => (await import('./route.ts')).traceRoute(request) },
  setUpEditor,
  RunActions: TraceButton,
  outputTab: {
    id: TRACE_TAB,
    label: 'Trace',
    icon: Footprints,
    tall: true,
    Content: lazy(() => import('./TraceTab.tsx')),
  },
};
