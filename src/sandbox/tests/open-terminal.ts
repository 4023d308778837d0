import { expect, onTestFinished } from 'vitest';

export const PATIENCE = { timeout: 60_000, interval: 30 };

/** A terminal for one test, with a record of all that it reports. */
export async function openTerminal(sandbox, options = {}) {
  const record = { screen: '', files: new Map(), restarts: [], notices: [] };
  const decoder = new TextDecoder();
  const terminal = await sandbox.openTerminal({
    cols: 80,
    rows: 24,
    onOutput(bytes) {
      record.screen = (record.screen + decoder.decode(bytes, { stream: true })).slice(-300_000);
    },
    onFilesChanged(changes) {
      for (const { path, file } of changes)
        record.files.set(path, file && Buffer.from(file.content).toString());
    },
    onRestart: (reason) => record.restarts.push(reason),
    onNotice: (notice) => record.notices.push(notice),
    ...options,
  });
  onTestFinished(() => terminal.close());
  return {
    terminal,
    record,
    async run(script, runOptions = {}) {
      await terminal.writeFiles([{ path: 'main.sh', file: { content: script } }]);
      return terminal.run({ entry: 'main.sh', ...runOptions });
    },
    /** Waits for the text, and forgets the screen up to its end. */
    async see(text) {
      await expect.poll(() => record.screen, PATIENCE).toContain(text);
      record.screen = record.screen.slice(record.screen.indexOf(text) + text.length);
    },
  };
}
