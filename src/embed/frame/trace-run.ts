import { traceWithSources } from '../../trace/player/sources.ts';
import type { Reply } from '../protocol.ts';
import { done, type RunContext } from './runs.ts';

/** Records the block, and hands the trace to the frame that shows it. */
export async function runTraced(context: RunContext, screen: MessagePort): Promise<Reply> {
  const traced = await traceWithSources(context.sandbox, context.options);
  screen.postMessage(traced);
  return done(context, traced.trace);
}
