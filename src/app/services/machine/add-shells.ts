// Asks `bashlab serve` to add old versions of bash, and takes them into the running machine.
import { toText } from '../../../base/bytes.ts';
import { type DownloadOptions, downloadIfPresent } from '../../../base/download.ts';
import { messageOf } from '../../../base/errors.ts';
import {
  ADD_SHELL_PATH,
  ARCHIVED_SUITES,
  addEventSchema,
  type Offer,
  offerSchema,
} from '../../../site/old-bash.ts';
import { isLoopback } from '../../../site/paths.ts';
import { CancelledError, withDownloadBanner } from '../notices/downloads.ts';
import { notify } from '../notices/store.ts';
import { explainMissingShells } from './MissingShellDialog.tsx';
import { baseUrl, refreshShells } from './sandbox.ts';
import { useMachine } from './store.ts';

/** Resolves to nothing unless the server can add shells. In a frame, another site could steer the click. */
export async function findOffer(): Promise<Offer | undefined> {
  if (!useMachine.getState().offer && isLoopback(location.hostname) && window.top === window) {
    const offer = await downloadIfPresent(new URL(ADD_SHELL_PATH, baseUrl))
      .then((bytes) => bytes && offerSchema.parse(JSON.parse(toText(bytes))))
      .catch(() => undefined);
    if (offer) useMachine.setState({ offer });
  }
  return useMachine.getState().offer;
}

async function* readLines(body: ReadableStream<BufferSource>): AsyncGenerator<string> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split('\n');
    rest = lines.pop() ?? '';
    yield* lines;
  }
}

/** The server notices when the archive stalls, and says so. */
async function askServer(version: string, { signal, onProgress }: DownloadOptions): Promise<void> {
  const lost = 'The connection to bashlab serve was lost. Is it still running?';
  try {
    const response = await fetch(new URL(ADD_SHELL_PATH + version, baseUrl), { method: 'POST', signal });
    if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`);
    for await (const line of readLines(response.body)) {
      const event = addEventSchema.parse(JSON.parse(line));
      if (event.type === 'added') return;
      if (event.type === 'failed') throw new Error(event.message);
      onProgress?.(event);
    }
  } catch (cause) {
    signal?.throwIfAborted();
    throw cause instanceof TypeError ? new Error(lost, { cause }) : cause;
  }
  throw new Error(lost);
}

const isInstalled = (version: string) => useMachine.getState().shells.some(({ id }) => id === version);

/** Stops at the first failure, and says why. */
async function addInTurn(versions: readonly string[], { archive }: Offer): Promise<void> {
  for (const version of versions) {
    try {
      await withDownloadBanner(`bash ${version} from ${archive}`, (options) => askServer(version, options));
      await refreshShells();
      if (!isInstalled(version)) throw new Error('The server has it now. Reload the page to use it.');
    } catch (error) {
      if (error instanceof CancelledError) return;
      return notify(`Bash ${version} was not added. ${messageOf(error)}`, { tone: 'danger' });
    }
  }
}

/**
 * Adds those of the shells that the server can add, or says how to if there are none. Resolves to the ones that
 * this call added, so a second click, which finds them under way, adds none.
 */
export async function addShells(ids: readonly string[]): Promise<string[]> {
  const { adding } = useMachine.getState();
  const archived = ids.filter((id) => ARCHIVED_SUITES.has(id));
  const wanted = archived.filter((id) => !adding.includes(id) && !isInstalled(id));
  if (archived.length === 0) explainMissingShells(ids);
  if (wanted.length === 0) return [];

  useMachine.setState({ adding: [...adding, ...wanted] });
  const offer = await findOffer();
  if (offer) await addInTurn(wanted, offer);
  else explainMissingShells(wanted);
  useMachine.setState((state) => ({ adding: state.adding.filter((id) => !wanted.includes(id)) }));
  return wanted.filter(isInstalled);
}
