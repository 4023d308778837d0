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

/** `feature`: it first works in `version`. `behaviour`: it does something else from `version` on. */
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

export type Finding = VersionFinding | SyntaxFinding;

export interface Analysis {
  minimumVersion: BashVersion;
  /** In the order of the text. */
  findings: Finding[];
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
