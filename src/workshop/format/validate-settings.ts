import type * as z from 'zod/mini';
import { type FrontMatter, namingOddSpaces } from '../../files/front-matter.ts';
import type { Report } from './problems.ts';

/** For problems with the settings at the top of `text`. */
export function settingsReporter(report: Report, text = ''): Report {
  const explained = namingOddSpaces(text, report);
  return (message, line) => (line ? explained(message, line) : report(message));
}

export function validateSettings<Schema extends z.ZodMiniObject>(
  { values, lineOf }: FrontMatter,
  schema: Schema,
  report: Report,
): z.output<Schema> | undefined {
  const known = Object.keys(schema.shape);
  for (const key of Object.keys(values).filter((name) => !known.includes(name))) {
    report(`unknown key "${key}"; the keys here are ${known.join(', ')}`, lineOf(key));
  }
  const result = schema.safeParse(values);
  for (const { path, message } of result.error?.issues ?? []) {
    const key = String(path[0]);
    report(key in values ? `"${key}" ${message}` : `"${key}" is missing`, lineOf(key));
  }
  return result.data;
}
