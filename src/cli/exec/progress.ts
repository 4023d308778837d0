import { toText } from '../../base/bytes.ts';
import { formatDuration } from '../../exec/format.ts';
import type { Shell } from '../../sandbox/index.ts';

const REDRAW_MS = 500;
const ERASE_LINE = '\r\x1b[K';

interface State {
  startedAt: number;
  tests: number;
  planned: number;
  /** The start of a line whose end has not come yet. */
  partial: string;
}

/** One line on a terminal that says how far each shell is. Anywhere else it prints nothing. */
export class Progress {
  readonly #running = new Map<Shell, State>();
  readonly #timer = process.stderr.isTTY ? setInterval(() => this.#draw(), REDRAW_MS).unref() : undefined;

  start(shell: Shell): void {
    this.#running.set(shell, { startedAt: performance.now(), tests: 0, planned: 0, partial: '' });
  }

  read(shell: Shell, stdout: Uint8Array): void {
    const state = this.#running.get(shell);
    if (!state || !this.#timer) return;
    const lines = (state.partial + toText(stdout)).split('\n');
    state.partial = lines.pop()?.slice(0, 20) ?? '';
    for (const line of lines) {
      if (/^(not )?ok\b/.test(line)) state.tests++;
      state.planned += Number(/^1\.\.(\d+)/.exec(line)?.[1] ?? 0);
    }
  }

  /** Also clears the line, so that the shell's row can take its place. */
  end(shell: Shell): void {
    this.#running.delete(shell);
    if (this.#timer) process.stderr.write(ERASE_LINE);
  }

  close(): void {
    clearInterval(this.#timer);
    if (this.#timer) process.stderr.write(ERASE_LINE);
  }

  #draw(): void {
    const parts = Array.from(this.#running, ([{ id }, { startedAt, tests, planned }]) => {
      const count = planned > 0 ? `${tests} of ${planned}, ` : tests > 0 ? `${tests} tests, ` : '';
      return `${id} (${count}${formatDuration(performance.now() - startedAt)})`;
    });
    // A line that wraps could not be erased.
    const line = `running on ${parts.join(', ')}`.slice(0, (process.stderr.columns || 80) - 1);
    if (parts.length > 0) process.stderr.write(ERASE_LINE + line);
  }
}
