/** Lines that many scripts have, such as `done` or the shebang, say nothing about where one came from. */
function tellingLines(script: string): string[] {
  return script
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line.length > 8 && !/^(#!|set -|source std\.sh)/.test(line));
}

/** Whether a script is an edit of the original, and not a replacement: it has kept a third of its lines. */
export function resembles(script: string, original: string): boolean {
  const lines = new Set(tellingLines(script));
  const wanted = tellingLines(original);
  return wanted.filter((line) => lines.has(line)).length >= wanted.length / 3;
}
