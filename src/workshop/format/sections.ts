export interface Line {
  text: string;
  number: number;
  /** The line is inside a fenced code block, so it cannot be a separator or a list item. */
  isCode: boolean;
}

const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})(.*)$/;

function readLines(markdown: string): Line[] {
  let openFence: string | undefined;
  return markdown.split('\n').map((text, index) => {
    const [, fence, info] = FENCE.exec(text) ?? [];
    const isCode = openFence !== undefined || fence !== undefined;
    if (openFence === undefined) openFence = fence;
    else if (fence?.startsWith(openFence) && !info?.trim()) openFence = undefined;
    return { text, number: index + 1, isCode };
  });
}

/** Cuts Markdown at each `---` line. A section starts at its first line with text, and is never empty. */
export function splitSections(markdown: string): Line[][] {
  const sections: Line[][] = [];
  let current: Line[] = [];
  for (const line of readLines(markdown)) {
    if (!line.isCode && line.text.trimEnd() === '---') current = [];
    else if (current.length > 0) current.push(line);
    else if (line.text.trim()) {
      current = [line];
      sections.push(current);
    }
  }
  return sections;
}

export function joinLines(lines: readonly Line[]): string {
  return lines
    .map((line) => line.text)
    .join('\n')
    .trim();
}
