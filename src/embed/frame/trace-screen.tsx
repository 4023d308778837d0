import '../../app/ui/base.css';
import { createRoot } from 'react-dom/client';
import { Boundary, Loading } from '../../app/ui/index.ts';
import CompactTrace from '../../app/ui/trace/CompactTrace.tsx';
import type { TraceWithSources } from '../../trace/player/sources.ts';
import { main, site } from './site.ts';

const root = createRoot(main);

/** Shows the trace that comes over `port`, in the place of any earlier one. It is only ever drawn as text. */
export function connectTraceScreen(port: MessagePort): void {
  main.className = 'trace';
  root.render(<Loading />);
  port.onmessage = ({ data }: MessageEvent<TraceWithSources>) =>
    root.render(
      <Boundary loading={null}>
        <CompactTrace trace={data.trace} sources={data.sources} site={site.href} />
      </Boundary>,
    );
}
