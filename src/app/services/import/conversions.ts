import type { ReadScript } from '../../../files/script.ts';
import { createStore } from '../state/stores.ts';

/** A script that was changed on its way in, with the bytes that it came as. */
export interface Conversion extends ReadScript {
  path: string;
  original: Uint8Array;
}

export const useConversions = createStore<{ conversions: Conversion[] }>('conversions', () => ({
  conversions: [],
}));

export function setConversion(path: string, conversion?: Conversion): void {
  useConversions.setState(({ conversions }) => ({
    conversions: [...conversions.filter((other) => other.path !== path), ...(conversion ? [conversion] : [])],
  }));
}
