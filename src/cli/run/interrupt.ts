/**
 * Gives `work` a signal that Ctrl-C aborts, so that it can report what it has. The process then dies of
 * SIGINT, as the shell that called it needs in order to leave a loop. A second Ctrl-C does not wait.
 */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = () => controller.abort();
  process.once('SIGINT', abort);
  try {
    return await work(controller.signal);
  } finally {
    process.off('SIGINT', abort);
    if (controller.signal.aborted) process.stdout.write('', () => process.kill(process.pid, 'SIGINT'));
  }
}
