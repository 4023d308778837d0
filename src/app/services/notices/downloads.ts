// What the visitor sees of a download: the question before it, and its progress with a way to cancel.
import { type DownloadOptions, describeProgress } from '../../../base/download.ts';
import { dismissNotice, type NoticeAction, notifyError, showBanner } from './store.ts';

/** A quick download shows nothing, since a banner that comes and goes moves the whole page. */
const BANNER_DELAY_MS = 300;

export class CancelledError extends Error {
  override name = 'CancelledError';

  constructor() {
    super('The download was cancelled.');
  }
}

/** Shows why a download failed, unless the visitor cancelled it. */
export function notifyDownloadError(error: unknown): void {
  if (!(error instanceof CancelledError)) notifyError(error);
}

interface FetchOffer {
  id: string;
  /** A sentence that says what would be fetched, and names every host. */
  message: string;
  /** On the button that agrees. */
  label: string;
  fetch(): Promise<unknown>;
  otherActions?: NoticeAction[];
}

/** A link must not make the page contact another host unasked, so its route offers the fetch with this. */
export function askToFetch({ id, message, label, fetch, otherActions = [] }: FetchOffer): void {
  showBanner({
    id,
    message: `${message} Nothing is fetched unless you agree.`,
    actions: [{ label, run: () => fetch().catch(notifyDownloadError) }, ...otherActions],
  });
}

/**
 * Runs `work` under a banner with its progress and a Cancel button. `what` follows "Fetching". Cancel, or the
 * abort of `signal`, makes the download reject with a `CancelledError`.
 */
export async function withDownloadBanner<T>(
  what: string,
  work: (options: Required<Pick<DownloadOptions, 'signal' | 'onProgress'>>) => Promise<T>,
  signal?: AbortSignal,
  delayMs = BANNER_DELAY_MS,
): Promise<T> {
  const controller = new AbortController();
  const cancel = () => controller.abort(new CancelledError());
  // Two downloads of one thing must not take each other's banner away.
  const id = `download ${what} ${performance.now()}`;
  const banner = {
    id,
    message: `Fetching ${what}…`,
    actions: [{ label: 'Cancel', run: cancel }],
    required: true,
  };
  let detail: string | undefined;
  let isDue = false;
  const show = () => isDue && !controller.signal.aborted && showBanner({ ...banner, detail });
  const timer = setTimeout(() => {
    isDue = true;
    show();
  }, delayMs);

  if (signal?.aborted) cancel();
  signal?.addEventListener('abort', cancel);
  try {
    const result = await work({
      signal: controller.signal,
      onProgress(progress) {
        const text = describeProgress(progress);
        if (text === detail) return;
        detail = text;
        show();
      },
    });
    controller.signal.throwIfAborted();
    return result;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', cancel);
    dismissNotice(id);
  }
}
