import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../../../base/errors.ts';
import { type PreparedRun, prepareRunBeside } from '../../../../project/run.ts';
import type { Sandbox } from '../../../../sandbox/index.ts';
import { getSandbox } from '../../../services/machine/sandbox.ts';
import { getMounts } from '../../../services/mounts/mounted.ts';
import { getProject } from '../../../services/workspace/store.ts';

const ENTRY = 'example.sh';

export type BlockWork<Result> = (
  sandbox: Sandbox,
  options: PreparedRun & { signal: AbortSignal },
  show: (result: Result) => void,
) => Promise<unknown>;

export interface BlockRun<Result> {
  busy: boolean;
  result?: Result;
  error?: string;
  start(): void;
  stop(): void;
}

/** Runs a lesson's block on a copy of the learner's files, so an example can never spoil their work. */
export function useBlockRun<Result>(code: string, work: BlockWork<Result>): BlockRun<Result> {
  const [state, setState] = useState<Pick<BlockRun<Result>, 'busy' | 'result' | 'error'>>({ busy: false });
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  async function start() {
    const controller = new AbortController();
    const { signal } = controller;
    running.current = controller;
    const update = (changes: Partial<typeof state>) =>
      running.current === controller && setState((now) => ({ ...now, ...changes }));
    setState({ busy: true });
    try {
      const [sandbox, mounts] = await Promise.all([getSandbox(), getMounts()]);
      const run = prepareRunBeside({ path: ENTRY, content: `${code}\n` }, getProject(), mounts);
      if (!signal.aborted) await work(sandbox, { ...run, signal }, (result) => update({ result }));
    } catch (error) {
      if (!signal.aborted) update({ error: messageOf(error) });
    }
    update({ busy: false });
  }

  function stop() {
    running.current?.abort();
    setState((now) => ({ ...now, busy: false }));
  }

  return { ...state, start, stop };
}
