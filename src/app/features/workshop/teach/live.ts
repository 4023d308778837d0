import type { SiteWorkshop } from '../../../../workshop/site-index.ts';
import { navigate } from '../../../services/projects/router.ts';
import { identify } from '../model/identity.ts';
import { enter, fragmentOf, loadProgressToEnter } from '../model/place.ts';
import { listSite, loadListed } from '../model/sources.ts';
import { useWorkshop } from '../model/store.ts';

const POLL_MS = 1000;

/** Known not to be served from an author's folder, so not worth asking about at each step. */
const settled = new Set<string>();

/** Under `bashlab serve --workshop`, shows the author's edits until `signal` aborts. */
export async function followEdits(id: string, signal: AbortSignal): Promise<void> {
  /** The folder's place in the site's list, by which it is found again if the author changes its id. */
  let position: number | undefined;
  while (!signal.aborted && !settled.has(id)) {
    try {
      if (!document.hidden) {
        const live = (await listSite({ signal })).filter((listing) => listing.live);
        const listing = live.find((other) => other.id === id) ?? live[position ?? -1];
        if (!listing) return void settled.add(id);
        if (listing.id !== id) return await followNewId(listing.id);
        position = live.indexOf(listing);
        useWorkshop.setState({ authorError: listing.error });
        await showEdition(listing, signal);
      }
    } catch {
      // The author's server may be restarting. Any other site is out of reach, and has been told of.
      if (position === undefined) return;
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

function followNewId(id: string): Promise<void> {
  const { place, page } = useWorkshop.getState();
  settled.delete(id);
  const fragment = fragmentOf({ source: { kind: 'site', id } }, page === 'step' ? place?.step : undefined);
  return navigate(fragment, { replace: true });
}

async function showEdition(listing: SiteWorkshop, signal: AbortSignal): Promise<void> {
  const shown = useWorkshop.getState().place;
  if (!shown || shown.file === listing.file) return;
  const edition = await loadListed(listing, { signal });
  const saved = await loadProgressToEnter(await identify(shown.source, edition, shown.progressId));
  const { place, page } = useWorkshop.getState();
  if (signal.aborted || !place) return;
  const { steps } = edition.workshop;
  const step = steps.find(({ id }) => id === place.step.id);
  enter({ ...place, ...edition, step: step ?? steps[0] }, step ? page : 'overview', saved);
}
