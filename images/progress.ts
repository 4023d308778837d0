export type Report = (detail: string) => void;

/** Prints what a step of the build is doing, and how long it took. */
export async function step<T>(title: string, work: (report: Report) => Promise<T>): Promise<T> {
  const startedAt = performance.now();
  const rewrite = (detail: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${detail.slice(0, process.stderr.columns - 1)}`);
  };
  console.error(`${title}…`);
  const result = await work((detail) => rewrite(`  ${detail}`)).finally(() => rewrite(''));
  console.error(`  done in ${Math.round((performance.now() - startedAt) / 1000)} s`);
  return result;
}
