import { BASH_VERSIONS } from '../sandbox/shells.ts';

/** Where a script is meant to work: on a bash and all later ones, or on macOS with its bash and its tools. */
export const TARGETS = [...BASH_VERSIONS, 'macos'] as const;

export type Target = (typeof TARGETS)[number];
