import type { BashVersion } from '../sandbox/shells.ts';

/** Offsets in UTF-16 code units, as the parser gives them. `end` is just past the last character. */
export interface Span {
  pos: number;
  end: number;
}

/** Lines and columns count from 1, columns in UTF-16 code units. `endColumn` is just past the last character. */
export interface Range {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/**
 * `feature`: it is certain to fail before `version`, so it raises the minimum.
 * `behaviour`: a note. From `version` on it does something else, at least with some values.
 */
export interface VersionFinding extends Range {
  kind: 'feature' | 'behaviour';
  id: string;
  version: BashVersion;
  message: string;
  /** The portable way. */
  suggestion: string;
}

/** `error`: no bash can parse the script. `warning`: bash complains only when it gets there. */
export interface SyntaxFinding extends Range {
  kind: 'error' | 'warning';
  id: 'syntax';
  message: string;
}

/**
 * Only for the target `macos`. `tool`: a command fails there, or does something else.
 * `tool-note`: it would, unless the user has installed it or the script has seen to it.
 */
export interface ToolFinding extends Range {
  kind: 'tool' | 'tool-note';
  id: string;
  message: string;
  /** The portable way. */
  suggestion: string;
}

export type Finding = VersionFinding | SyntaxFinding | ToolFinding;

/** Code that the script runs, and whose text is known only then. The verdict does not cover it. */
export interface Unread extends Range {
  id: 'eval' | 'trap' | 'shell' | 'source' | 'command';
  message: string;
}

/** What a file inherits from the place that sources it. */
export interface SourceContext {
  /** The versions of bash that get there, oldest first. There are none in a branch for another system. */
  versions: readonly BashVersion[];
  /** The options of `set` and `shopt` that are on there. */
  options: readonly string[];
  /** The builtins that the sourcing files replace with functions. */
  functions: readonly string[];
}

/** A file that the script sources by a name that its text shows. The verdict does not cover it. */
export interface SourcedFile extends Range {
  path: string;
  /** What a relative path starts from: the script's own folder, or the one that it runs in. */
  base: 'script' | 'cwd';
  /** To give to `analyze` with that file's text. */
  context: SourceContext;
}

/** Each list is in the order of the text. */
export interface Analysis {
  minimumVersion: BashVersion;
  findings: Finding[];
  unread: Unread[];
  sourced: SourcedFile[];
}

/** Something that bash gained, or changed. */
export interface Change {
  id: string;
  version: BashVersion;
  /** For a feature, its name. For a behaviour, what changed, in a sentence. */
  text: string;
  suggestion: string;
  /** Older bash stops while parsing it, so no test of the version protects it. */
  unparsable?: boolean;
}
