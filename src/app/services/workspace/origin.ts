import type { Project } from '../../../project/project.ts';

/** Where the open project came from. It stays the same however the project is edited or saved. */
export type Origin =
  /** The blank stand-in that is there while the page finds out what to open. */
  | { kind: 'none' }
  /** New project, or files that the visitor brought. */
  | { kind: 'new' }
  | { kind: 'link' }
  /** Fetched from `url`, on GitHub or elsewhere. `project` is as it came. */
  | { kind: 'remote'; url: string; project: Project }
  /** The two texts are Markdown, and speak of `project`, the example as it came. */
  | { kind: 'example'; id: string; summary: string; explanation: string; project: Project }
  | { kind: 'draft'; id: string }
  | { kind: 'workshop'; workshopId: string; stepId: string };
