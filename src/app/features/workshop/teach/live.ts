import type { Workshop } from '../../../../workshop/workshop.ts';
import { enter } from '../model/place.ts';
import { loadProgress } from '../model/saved.ts';
import { findInSite, loadListed } from '../model/sources.ts';
import { useWorkshop } from '../model/store.ts';

const POLL_MS = 1000;

/** Known not to be served from an author's folder, so not worth asking about at each step. */
const settled = new Set<string>();

/** Under `bashlab serve --workshop`, shows the author's edits until `signal` aborts. */
export async function followEdits(id: string, signal: AbortSignal): Promise<void> {
  let isLive = false;
  while (!signal.aborted && !settled.has(id)) {
    try {
      if (!document.hidden) {
        const listing = await findInSite(id, { signal });
        isLive = listing.live === true;
        if (!isLive) return void settled.add(id);
        useWorkshop.setState({ authorError: listing.error });
        await showEdition(await loadListed(listing, { signal }), signal);
      }
    } catch {
      // The author's server may be restarting. Any other site is out of reach, and has been told of.
      if (!isLive) return;
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}

async function showEdition(workshop: Workshop, signal: AbortSignal): Promise<void> {
  if (useWorkshop.getState().place?.workshop === workshop) return;
  const progress = await loadProgress(workshop.id);
  const { place, page } = useWorkshop.getState();
  if (signal.aborted || !place) return;
  const step = workshop.steps.find(({ id }) => id === place.step.id);
  enter({ ...place, workshop, step: step ?? workshop.steps[0] }, step ? page : 'overview', progress);
}
