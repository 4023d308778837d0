// The editor and the terminal measure their font themselves, so CSS alone cannot set it.
import { useLayout } from './layout.ts';

export const CODE_FONT = '"JetBrains Mono Variable", ui-monospace, Menlo, Consolas, monospace';

export function codeFontSize(): number {
  const { presenting, narrow } = useLayout.getState();
  if (narrow) return 13;
  return presenting ? 20 : 14;
}

/** Settles once text can be measured, in the fallback font if ours does not come. */
export const codeFontLoaded: Promise<unknown> = document.fonts.load(`1em ${CODE_FONT}`).catch(() => {});
