// A comparison as one Markdown text that stands by itself, for a question on a forum or in a chat.
import { join } from 'shlex';
import { codeBlock, codeSpan, markdownLink } from '../base/markdown.ts';
import { looksLikeScript } from '../files/sniff.ts';
import { entryFile, type Project, type ProjectFile } from '../project/project.ts';
import { notRunBlocks } from './markdown.ts';
import { scopedSummary } from './not-run.ts';
import type { Comparison, DiffLine, ResultGroup } from './types.ts';
import { VARIATION_NOTE, WORDING_NOTE } from './wording.ts';

/** A longer file beside the entry is only named, since it would bury the answer. The link has it. */
const MAX_FILE_LINES = 100;

const withoutLastNewline = (text: string) => text.replace(/\n$/, '');

function fileBlocks(project: Project): string[] {
  const entry = entryFile(project);
  const files = [entry, ...project.files.filter((file) => file !== entry)];
  const show = ({ path, content }: ProjectFile): string[] => {
    const isEntry = path === entry.path;
    if (typeof content !== 'string') return [`${codeSpan(path)} is not text, and is not shown.`];
    if (!isEntry && content.split('\n').length > MAX_FILE_LINES)
      return [`${codeSpan(path)} is too long to show.`];
    const code = codeBlock(
      withoutLastNewline(content),
      isEntry || looksLikeScript(path, content) ? 'bash' : 'text',
    );
    return files.length > 1 ? [`${codeSpan(path)}:`, code] : [code];
  };
  return files.flatMap(show);
}

function inputBlocks({ entry, args, stdin }: Project): string[] {
  return [
    ...(args.length > 0 ? ['Run as:', codeBlock(join([entry, ...args]), 'bash')] : []),
    ...(stdin === '' ? [] : ['With this on stdin:', codeBlock(withoutLastNewline(stdin), 'text')]),
  ];
}

function toText(lines: DiffLine[]): string {
  const draw = ({ kind, segments }: DiffLine) => {
    const text = segments.map((segment) => segment.text).join('');
    return kind === 'note' ? `‹${text}›` : text;
  };
  return lines.map(draw).join('\n');
}

function groupBlocks({ shells, status, notice, changes, stdout, stderr }: ResultGroup): string[] {
  const names = shells.map(({ name, version }) => `${name} ${version}`).join(', ');
  const remarks = [
    status,
    changes?.wordingOnly && WORDING_NOTE,
    stdout.length + stderr.length === 0 && 'no output',
  ];
  return [
    `On ${names} (${remarks.filter(Boolean).join('; ')}):`,
    ...(stdout.length > 0 ? [codeBlock(toText(stdout), 'text')] : []),
    ...(stderr.length > 0 ? ['On stderr:', codeBlock(toText(stderr), 'text')] : []),
    ...(notice ? [codeSpan(notice)] : []),
  ];
}

/** `project` is the one that was compared. Without a `link`, the answer says that there is none. */
export function comparisonToAnswer(
  comparison: Comparison,
  project: Project,
  link: string | undefined,
): string {
  const blocks = [
    ...fileBlocks(project),
    ...inputBlocks(project),
    `**${scopedSummary(comparison)}**`,
    ...comparison.groups.flatMap(groupBlocks),
    ...(comparison.varies ? [VARIATION_NOTE] : []),
    ...notRunBlocks(comparison),
    link ? markdownLink('Run it in Bashlab', link) : 'The project is too large for a link.',
  ];
  return `${blocks.join('\n\n')}\n`;
}
