import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Command, encodeMessage, GuestEvent, MessageReader } from './protocol.ts';

const seeded = { seed: 20_261_221, numRuns: 300 };
const word = fc.integer({ min: 0, max: 2 ** 32 - 1 });

test('messages come out of a stream of words as they went in', () => {
  const message = fc.record({
    type: fc.constantFrom(...Object.values(GuestEvent)),
    numbers: fc.tuple(word, word, word, word),
    payload: fc.uint8Array(),
  });
  const property = fc.property(fc.array(message), (messages) => {
    const reader = new MessageReader();
    const words = messages.flatMap(({ type, numbers, payload }) => [
      ...encodeMessage(type, numbers, [payload]),
    ]);
    expect(words.flatMap((each) => reader.push(each) ?? [])).toEqual(messages);
  });
  fc.assert(property, seeded);
});

test('any words at all give well-formed messages, or one clear error', () => {
  const property = fc.property(
    fc.array(fc.oneof(word, fc.nat(9)), { maxLength: 200, size: 'max' }),
    (words) => {
      const reader = new MessageReader();
      const messages = [];
      try {
        for (const each of words) messages.push(reader.push(each));
      } catch (error) {
        expect(error.message).toContain('malformed message');
      }
      for (const { type, payload } of messages.filter(Boolean)) {
        expect(Object.values(GuestEvent)).toContain(type);
        expect(payload.length).toBeLessThanOrEqual(words.length * 4);
      }
    },
  );
  fc.assert(property, seeded);
});

test('a length that would exhaust memory is refused before anything is allocated', () => {
  const reader = new MessageReader();
  expect(() => [GuestEvent.output, 0, 0, 0, 0, -1].map((each) => reader.push(each))).toThrow(
    '4294967295 bytes',
  );
});

test.each([
  ['command', Command],
  ['event', GuestEvent],
])('the agent numbers each %s as the host does', (name, numbers) => {
  const header = readFileSync(new URL('../../images/agent/agent.h', import.meta.url), 'utf8');
  const members = new RegExp(`enum ${name} {([^}]*)}`).exec(header)[1].match(/[A-Z_]+/g);
  const camelCase = (member) => member.toLowerCase().replace(/_(.)/g, (_, letter) => letter.toUpperCase());
  expect(Object.fromEntries(members.map((member, index) => [camelCase(member), index + 1]))).toEqual(numbers);
});
