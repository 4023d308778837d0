import type * as z from 'zod/mini';
import type { FrontMatter } from '../../files/front-matter.ts';
import type { Report } from './problems.ts';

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
