import type { Reply } from '../protocol.ts';

type Shape = Record<string, 'string' | 'number' | 'boolean'>;

// Replies are checked by hand, since zod would take half of the 10 kB that embed.js may weigh.
function fits(value: unknown, shape: Shape): value is Record<string, unknown> {
  const fields: Record<string, unknown> = Object(value);
  return Object.entries(shape).every(([name, type]) => typeof fields[name] === type);
}

const TEXT: Shape = { text: 'string' };
const SPAN: Shape = { ...TEXT, look: 'string', color: 'string', background: 'string' };
const RESULT: Shape = { stdout: 'string', stderr: 'string', exitCode: 'number', outcome: 'string' };

export function isReply(data: unknown): data is Reply {
  if (!fits(data, { type: 'string' })) return false;
  switch (data.type) {
    case 'accepted':
      return true;
    case 'status':
    case 'failed':
      return fits(data, TEXT);
    case 'output':
      return Array.isArray(data.spans) && data.spans.every((span) => fits(span, SPAN));
    case 'done':
      return fits(data, { ...TEXT, ok: 'boolean' }) && fits(data.result, RESULT);
    default:
      return false;
  }
}
