// The one reading of a fenced block. It knows no Markdown parser, so the tests and every plugin can share it.
import { ELEMENT_ATTRIBUTES, parseComment, parseInfo, type Settings } from './info.ts';
import { isSession, PROMPT } from './prompt.ts';

const SCRIPT_LANGUAGES = ['bash', 'sh', 'shell', 'shellscript'];
const SESSION_LANGUAGES = ['console', 'shell-session', 'shellsession', 'sh-session', 'bash-session'];

/** Blocks in these languages are often not output, so they count only right after a script or a short lead-in. */
const PLAIN_LANGUAGES = ['', 'text', 'txt', 'plain', 'plaintext', ...SESSION_LANGUAGES];
const MAX_LEAD_IN_WORDS = 6;

/** Ours, the class that `data-auto` obeys, and mdBook's two. */
const SKIP_WORDS = ['skip', 'no-run', 'no_run', 'ignore'];

export interface Fence {
  /** All that follows the opening backticks. */
  info: string;
  code: string;
}

export interface NextFence extends Fence {
  /** The prose between the two fences. */
  leadIn: string;
}

export interface Surroundings {
  /** The comment right above the fence. One that does not begin with `bashlab` is ignored. */
  comment?: string;
  /** Settings that the comment and the fence override, such as those of a `<bash-lab>` around it. */
  defaults?: Settings;
  /** The next fence, unless a heading or the end of a tab comes first. */
  next?: NextFence;
}

export interface Reading {
  language: string;
  /** Commands at prompts. The element and `readSession` take such code as it is. */
  isSession: boolean;
  /** Every setting as it was written, with those that only tests or generators know. */
  settings: Settings;
  /** What its `<bash-lab>` gets. */
  attributes: Settings;
  /** Why it must not be run, in a test or on a page. */
  skipped?: string;
  /** The next fence, if that is its output. `isSure` is false if only its place suggests so. */
  output?: { text: string; isSure: boolean };
}

function outputIn({ info, code, leadIn }: NextFence, afterSession: boolean): Reading['output'] {
  const { language, settings } = parseInfo(info);
  if (language === 'output') return { text: code, isSure: true };
  const words = leadIn.match(/\S+/g) ?? [];
  if (!PLAIN_LANGUAGES.includes(language) || words.length > MAX_LEAD_IN_WORDS || isSession(code)) return;
  const title = settings.title ?? /\[.*\]/.exec(info)?.[0];
  const isSure = /\b(outputs?|prints)\W*$/i.test(title ?? leadIn);
  // In a group of VitePress, the next tab is another way to do the same.
  if (!isSure && title?.startsWith('[')) return undefined;
  // A session has a place of its own for output, so a block after it must say what it is.
  return isSure || !afterSession ? { text: code, isSure } : undefined;
}

function attributesOf(settings: Settings): Settings {
  const attributes = Object.fromEntries(
    Object.entries(settings).filter(([name]) => ELEMENT_ATTRIBUTES.includes(name)),
  );
  // A test can run on several shells. The element runs on the first of them.
  const shell = attributes.shell?.match(/[^\s,]+/)?.[0];
  if (shell === 'all') delete attributes.shell;
  else if (shell) attributes.shell = shell;
  return attributes;
}

function reasonToSkip(code: string, language: string, settings: Settings): string | undefined {
  const word = SKIP_WORDS.find((name) => Object.hasOwn(settings, name));
  if (word) return `it is marked ${word}`;
  if (code.trim() === '') return 'it is empty';
  if (isSession(code) || SCRIPT_LANGUAGES.includes(language)) return undefined;
  const hasPrompt = code.split('\n').some((line) => PROMPT.test(line));
  return hasPrompt ? 'it does not begin with a $ prompt' : 'it has no $ prompt';
}

/**
 * Undefined unless the fence is a shell block. A `console` block with no prompt reads as a skipped one,
 * so leave out a fence that was the `output` of the one before.
 */
export function readFence({ info, code }: Fence, around: Surroundings = {}): Reading | undefined {
  const { language, settings: own } = parseInfo(info);
  if (![...SCRIPT_LANGUAGES, ...SESSION_LANGUAGES].includes(language)) return undefined;

  const settings = { ...around.defaults, ...parseComment(around.comment ?? ''), ...own };
  const session = isSession(code);
  const hasCommands = session || SCRIPT_LANGUAGES.includes(language);
  return {
    language,
    isSession: session,
    settings,
    attributes: attributesOf(settings),
    skipped: reasonToSkip(code, language, settings),
    output: hasCommands && around.next ? outputIn(around.next, session) : undefined,
  };
}
