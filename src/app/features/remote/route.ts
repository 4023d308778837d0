import { messageOf } from '../../../base/errors.ts';
import { parseRemoteLink, type RemoteRoute } from '../../../project/remote-link.ts';
import { fromProjectJson } from '../../../project/schema.ts';
import { describeUrl } from '../../../remote/address.ts';
import { describeHosts } from '../../../remote/hosts.ts';
import { fetchToOpen } from '../../services/import/open-address.ts';
import { askToFetch, CancelledError, withDownloadBanner } from '../../services/notices/downloads.ts';
import { dismissNotice, showBanner } from '../../services/notices/store.ts';
import { readEntry } from '../../services/projects/history.ts';
import type { RouteRequest } from '../../services/projects/router.ts';
import type { Template } from '../../services/projects/saving.ts';

const BANNER_ID = 'remote-link';

/** Asks before it fetches. What was fetched lies in the history entry, so a reload or Back asks and fetches nothing. */
export function followRoute(route: RemoteRoute, { rawPath, signal }: RouteRequest): Template | undefined {
  const url = parseRemoteLink(route, rawPath);
  const { template } = readEntry();
  if (template) {
    const project = fromProjectJson(template.project);
    return { project, title: template.title, origin: { kind: 'remote', url, project } };
  }

  const what = `${describeUrl(url)} from ${describeHosts(url)}`;
  const { hash } = location;
  async function open(): Promise<void> {
    try {
      const show = await withDownloadBanner(what, (options) => fetchToOpen(url, options), signal);
      // An edit made meanwhile has moved on to an entry of its own, which must stay.
      await show({ replace: location.hash === hash });
    } catch (error) {
      if (error instanceof CancelledError || signal.aborted) return;
      const actions = [{ label: 'Try again', run: open }];
      showBanner({ id: BANNER_ID, tone: 'danger', message: messageOf(error), actions });
    }
  }

  signal.throwIfAborted();
  signal.addEventListener('abort', () => dismissNotice(BANNER_ID));
  askToFetch({ id: BANNER_ID, message: `This link opens ${what}.`, label: 'Fetch and open', fetch: open });
  return undefined;
}
