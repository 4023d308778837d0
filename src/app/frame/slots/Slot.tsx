import type { Feature } from '../../features/feature.ts';
import { notifyError } from '../../services/notices/store.ts';
import { Boundary } from '../../ui/index.ts';
import { features } from './features.ts';

type SlotName = Extract<keyof Feature, Capitalize<keyof Feature>>;

/** What every feature puts in one place of the page. */
export function Slot({ name }: { name: SlotName }) {
  return features.map(
    ({ [name]: Content }, index) =>
      Content && (
        // biome-ignore lint/suspicious/noArrayIndexKey: the list of features never changes
        <Boundary key={index} onError={notifyError}>
          <Content />
        </Boundary>
      ),
  );
}
