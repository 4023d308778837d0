import * as z from 'zod/mini';
import type { Block, Chain } from '../../blocks/block.ts';
import { type Example, type FromScreen, PROTOCOL, type Request } from '../protocol.ts';

const block = z.object({ code: z.string(), attributes: z.record(z.string(), z.string()) });
const chain = z.pipe(
  z.array(block).check(z.minLength(1)),
  z.transform((blocks: Block[]) => blocks as Chain),
);
const example = z.object({ chain, pageUrl: z.string() });

const request = z.discriminatedUnion('type', [
  z.object({ type: z.literal('run'), example }),
  z.object({ type: z.literal('screen'), dark: z.boolean(), trace: z.optional(z.boolean()) }),
]);

export function parseRequest(data: unknown): Request {
  const parsed = request.safeParse(data).data;
  if (!parsed) throw new Error('Bashlab was sent a request that it does not understand.');
  return parsed;
}

/** What follows `#open=`. Readers copy such links, so version 1 is frozen. */
export function parseOpenLink(encoded: string): Example {
  try {
    return z.object({ bashlab: z.literal(PROTOCOL), example }).parse(JSON.parse(decodeURIComponent(encoded)))
      .example;
  } catch (cause) {
    throw new Error('This link is damaged or cut off.', { cause });
  }
}

const cells = z.int().check(z.gte(1), z.lte(2000));

const fromScreen = z.discriminatedUnion('type', [
  z.object({ type: z.literal('input'), data: z.union([z.string(), z.instanceof(Uint8Array)]) }),
  z.object({ type: z.literal('size'), cols: cells, rows: cells }),
  z.object({ type: z.literal('drawn') }),
]);

export function parseFromScreen(data: unknown): FromScreen | undefined {
  return fromScreen.safeParse(data).data;
}
