import { create } from 'zustand';
import type { ReadScript } from '../../../files/script.ts';
import { useWorkspace } from '../workspace/store.ts';

/** A script that was changed on its way in, with the bytes that it came as. */
export interface Conversion extends ReadScript {
  path: string;
  original: Uint8Array;
}

export const useConversions = create<{ conversions: Conversion[] }>(() => ({ conversions: [] }));

export function setConversion(path: string, conversion?: Conversion): void {
  useConversions.setState(({ conversions }) => ({
    conversions: [...conversions.filter((other) => other.path !== path), ...(conversion ? [conversion] : [])],
  }));
}

useWorkspace.subscribe((state, previous) => {
  if (state.generation !== previous.generation) useConversions.setState({ conversions: [] });
});
