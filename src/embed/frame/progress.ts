import type { DownloadProgress } from '../../base/download.ts';

/** In tenths or whole megabytes, since a screen reader speaks each change. */
export function amountOf({ loadedBytes, totalBytes }: DownloadProgress): string {
  if (totalBytes) return ` ${Math.floor((loadedBytes / totalBytes) * 10) * 10}%`;
  return loadedBytes < 1e6 ? '' : ` ${Math.floor(loadedBytes / 1e6)} MB`;
}

/** Puts the downloads that a run waits for in one line, and calls `show` when that line changes. */
export function createProgress(show: (text: string) => void) {
  const downloads = new Map<string, DownloadProgress>();
  let shown = '';
  return (name: string, progress: DownloadProgress): void => {
    downloads.set(name, progress);
    const pending = [...downloads].filter(([, each]) => each.loadedBytes !== each.totalBytes);
    const parts = pending.map(([name, each]) => `${name}…${amountOf(each)}`);
    const text = parts.length > 0 ? `Loading ${parts.join(', ')}` : 'Starting…';
    if (text !== shown) show(text);
    shown = text;
  };
}
