import type { Span } from '../types.ts';

/** Something that works with GNU's tools, and not with those of macOS. */
export interface ToolProblem {
  /** The command that it is about, such as `sed`. */
  tool: string;
  /** Without its prefix: `sed-i`. */
  id: string;
  message: string;
  suggestion: string;
  at: Span;
  /** It may work all the same, as when people often install the program. */
  isNote?: boolean;
}
