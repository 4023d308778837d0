import type { ProjectFile } from '../../../../project/project.ts';
import { type Findings, findText, type SearchOptions, type TextFile, toPattern } from './find-text.ts';

const TIME_LIMIT_MS = 5000;

/** A regular expression can take for ever, and only a worker can be stopped. */
function findInWorker(files: TextFile[], pattern: RegExp, signal: AbortSignal): Promise<Findings> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<Findings>((resolve, reject) => {
    const slow = new Error(
      `This expression took more than ${TIME_LIMIT_MS / 1000} s, so the search was stopped.`,
    );
    timer = setTimeout(reject, TIME_LIMIT_MS, slow);
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.addEventListener('error', () => reject(new Error('The search could not be loaded.')));
    worker.addEventListener('message', ({ data }) => resolve(data));
    worker.postMessage({ files, pattern });
  }).finally(() => {
    clearTimeout(timer);
    worker.terminate();
  });
}

export async function searchFiles(
  files: ProjectFile[],
  query: string,
  options: SearchOptions,
  signal: AbortSignal,
): Promise<Findings> {
  const texts = files.flatMap(({ path, content }) =>
    typeof content === 'string' ? { path, text: content } : [],
  );
  const pattern = toPattern(query, options);
  return options.regex ? findInWorker(texts, pattern, signal) : findText(texts, pattern);
}
