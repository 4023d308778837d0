import { navigate } from '../../../services/projects/router.ts';
import { fragmentOf } from './place.ts';
import type { Place } from './store.ts';

/** The pages on either side, as fragments. The overview comes before the first step. */
export function neighboursOf(place: Place, onOverview: boolean): { previous?: string; next?: string } {
  const { steps } = place.workshop;
  const pages = [undefined, ...steps].map((step) => fragmentOf(place, step));
  const index = onOverview ? 0 : steps.indexOf(place.step) + 1;
  return { previous: pages[index - 1], next: pages[index + 1] };
}

export function goTo(fragment: string | undefined): void {
  if (fragment) void navigate(fragment);
}
