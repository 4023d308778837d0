import * as z from 'zod/mini';
import { BASH_VERSIONS } from '../../sandbox/index.ts';
import { ID_PATTERN } from '../workshop.ts';

export const WORKSHOP_FORMAT = 1;

/** A check that hangs must not hold a learner for long. */
const MAX_TIMEOUT_SECONDS = 300;

export const ID_RULE = 'lower-case letters, digits and single hyphens, at most 64 in all';

const versions = BASH_VERSIONS.join(', ');
const bashVersion = z.enum(BASH_VERSIONS, `must be one of ${versions}`);
const text = z.string('must be text').check(z.trim(), z.minLength(1, 'must not be empty'));

export const workshopSettings = z.object({
  format: z.literal(String(WORKSHOP_FORMAT), `must be ${WORKSHOP_FORMAT}`),
  id: z.string('must be text').check(z.regex(ID_PATTERN, `must be ${ID_RULE}`)),
  title: text,
  description: z.optional(text),
  shell: z.optional(bashVersion),
  oldest: z.optional(bashVersion),
});

export const stepSettings = z.object({
  title: text,
  entry: z.optional(text),
  check: z.optional(z.enum(['script', 'terminal'], 'must be script or terminal')),
  shell: z.optional(bashVersion),
  shells: z.optional(
    z.pipe(
      z.transform((value) => [value].flat()),
      z.array(z.enum([...BASH_VERSIONS, 'all'], `may hold only all, ${versions}`)),
    ),
  ),
  oldest: z.optional(bashVersion),
  timeout: z.optional(
    z.pipe(
      z.transform(Number),
      z.custom<number>(
        (seconds) => Number(seconds) >= 1 && Number(seconds) <= MAX_TIMEOUT_SECONDS,
        `must be a number of seconds from 1 to ${MAX_TIMEOUT_SECONDS}`,
      ),
    ),
  ),
});

export type WorkshopSettings = z.output<typeof workshopSettings>;
export type StepSettings = z.output<typeof stepSettings>;
