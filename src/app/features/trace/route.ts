import { showOutputTab } from '../../services/layout/layout.ts';
import { type Route, resolveFragment } from '../../services/projects/router.ts';
import { TRACE_TAB, useTrace } from '../../services/trace/store.ts';
import { parseTracePath } from './address.ts';

/** Opens the project, and offers to trace it. Nothing runs until the visitor asks. */
export const traceRoute: Route = async ({ rawPath, signal }) => {
  const { request, fragment } = parseTracePath(rawPath);
  const template = await resolveFragment(fragment, signal);
  const onOpen = () => {
    useTrace.setState({ request });
    showOutputTab(TRACE_TAB);
  };
  return template && { ...template, onOpen };
};
