import { suggestMountName } from '../../../files/paths.ts';

/** Names that people type are held to what needs no quoting in a script. */
export function mountNameProblem(name: string): string | undefined {
  return suggestMountName(name) === name
    ? undefined
    : 'Use letters, digits, ".", "_" and "-", and no archive ending.';
}
