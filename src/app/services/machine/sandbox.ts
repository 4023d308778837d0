import { messageOf } from '../../../base/errors.ts';
import { deferred } from '../../../base/promises.ts';
import { createSandbox, listShells } from '../../../sandbox/browser/index.ts';
import type { Sandbox } from '../../../sandbox/index.ts';
import { useMachine } from './store.ts';

/** The folder that holds the site, wherever it is hosted. */
export const baseUrl = new URL('.', document.baseURI);

const loaded = deferred<Sandbox>();

/** The page's one sandbox. After a failed load this goes on waiting, since the user can retry. */
export function getSandbox(): Promise<Sandbox> {
  return loaded.promise;
}

export async function loadSandbox(): Promise<void> {
  useMachine.setState({ load: { phase: 'loading' } });
  try {
    const [sandbox] = await Promise.all([
      createSandbox({
        baseUrl,
        onFetch: (fetching) => useMachine.setState({ fetching }),
        onProgress: (progress) =>
          useMachine.setState(({ load }) =>
            load.phase === 'loading' ? { load: { ...load, progress } } : {},
          ),
      }),
      // This only fills the picker early. If it fails, so does the sandbox, which gives the reason.
      listShells({ baseUrl }).then(
        (shells) => useMachine.setState({ shells }),
        () => {},
      ),
    ]);
    useMachine.setState({ load: { phase: 'ready' }, shells: sandbox.shells });
    loaded.resolve(sandbox);
  } catch (error) {
    useMachine.setState({ load: { phase: 'failed', message: messageOf(error) } });
  }
}

/** Takes in the shells that the site has gained since the page opened. */
export async function refreshShells(): Promise<void> {
  const sandbox = await getSandbox();
  await sandbox.refreshShells();
  useMachine.setState({ shells: sandbox.shells });
}
