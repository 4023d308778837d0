// `#trace/<step>[-<shell>[-<shell>]]/<any other fragment>`. Steps count from 1, in the order of `Trace.steps`.
import { InputError } from '../../../base/errors.ts';
import type { TraceRequest } from '../../services/trace/store.ts';

export function toTraceLink(projectLink: string, { step = 0, shells = [] }: TraceRequest): string {
  return projectLink.replace('#', `#trace/${[step + 1, ...shells].join('-')}/`);
}

/** `path` is what follows `#trace/`. */
export function parseTracePath(path: string): { request: TraceRequest; fragment: string } {
  const [, step, shells = '', fragment] = /^(\d+)((?:-\d+\.\d+){0,2})\/(.+)$/s.exec(path) ?? [];
  if (fragment === undefined || fragment.startsWith('trace/')) {
    throw new InputError(
      'This link to a trace is cut off or damaged. It should read #trace/STEP/ and then a project.',
    );
  }
  return {
    request: { step: Math.max(0, Number(step) - 1), ...(shells && { shells: shells.slice(1).split('-') }) },
    fragment,
  };
}
