import { defineChanges, type Rule } from '../rule.ts';
import { unaryTests } from '../tree/tests.ts';
import { parseReference } from '../tree/words.ts';

export const TESTS = defineChanges({
  'test-set': ['4.2', 'The `-v` test', 'Use `[[ -n ${name+set} ]]`.'],
  'test-element-set': ['4.3', 'The `-v` test of an array element', 'Use `[[ -n ${array[key]+set} ]]`.'],
  'test-nameref': ['4.3', 'The `-R` test', 'Read the attributes from `declare -p name`.'],
  'test-argument-set': ['5.1', 'The `-v` test of a positional parameter', 'Compare `$#` with the number.'],
});

export const checkTests: Rule = (site, report, script) => {
  for (const { operator, operand, at, isKeyword } of unaryTests(site, script.callAt(site))) {
    if (operator === '-R') report({ ...TESTS['test-nameref'], unparsable: isKeyword }, at);
    if (operator !== '-v') continue;
    report({ ...TESTS['test-set'], unparsable: isKeyword }, at);
    if (parseReference(operand)?.index !== undefined) report(TESTS['test-element-set'], at);
    if (/^\d+$/.test(operand)) report(TESTS['test-argument-set'], at);
  }
};
