// Puts any text into Markdown so that it stays text.

/** More backticks in a row than the text has, so that it cannot close its own code. */
function backticksFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

/** For one line of text. */
export function codeSpan(code: string): string {
  const ticks = backticksFor(code, 1);
  const padding = /^[` ]|[` ]$/.test(code) && code.trim() !== '' ? ' ' : '';
  return code && ticks + padding + code + padding + ticks;
}

export function codeBlock(code: string, language: string): string {
  const fence = backticksFor(code, 3);
  return `${fence}${language}\n${code}\n${fence}`;
}

export function escapeAddress(link: string): string {
  return link.replaceAll('(', '%28').replaceAll(')', '%29');
}

export function markdownLink(title: string, link: string): string {
  return `[${title.replace(/[\\`*_[\]<>&~$|]/g, '\\$&')}](${escapeAddress(link)})`;
}
