/**
 * The oldest browsers that the site, the embed and the browser API work in. They are the first with CSS's
 * `light-dark()` and with `AbortSignal.any`. The builds and a test of the source go by this table.
 */
export const OLDEST_BROWSERS = { chrome: '123', edge: '123', firefox: '124', safari: '17.5' } as const;

/** For Vite's `build.target`. */
export const BUILD_TARGET: string[] = [
  ...Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version),
  `ios${OLDEST_BROWSERS.safari}`,
];

export function describeOldestBrowsers(): string {
  const { chrome, firefox, safari } = OLDEST_BROWSERS;
  return `Chrome or Edge ${chrome}, Firefox ${firefox} or Safari ${safari}`;
}
