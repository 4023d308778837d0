import { defineChanges, type Rule } from '../rule.ts';
import { oncePerScript } from '../tree/script.ts';
import { testArguments, unaryTests } from '../tree/tests.ts';

export const FILE_TESTS = defineChanges({
  'whole-second-times': [
    '5.0',
    'Before 5.0, `-nt` and `-ot` may compare whole seconds only.',
    'Use `find a -newer b`, or let a second pass.',
  ],
  'modified-since-read': [
    '5.1',
    'From 5.1 on, `-N` is false for a file that was changed and read at the same time; before, true.',
    'Compare it with a file of your own, with `-nt`.',
  ],
});

/** A script that sleeps for less than a second expects finer times. */
const sleepsBriefly = oncePerScript((script) =>
  script.callsTo('sleep').some(({ call }) => /^0?\.\d/.test(call?.args[0]?.text ?? '')),
);

export const checkFileTests: Rule = (site, report, script) => {
  const { node } = site;
  const call = script.callAt(site);
  const operator = node.type === 'TestBinary' ? node.operator : testArguments(call)[1]?.text;
  if ((operator === '-nt' || operator === '-ot') && sleepsBriefly(script))
    report(FILE_TESTS['whole-second-times'], node);
  for (const test of unaryTests(site, call))
    if (test.operator === '-N') report(FILE_TESTS['modified-since-read'], test.at);
};
