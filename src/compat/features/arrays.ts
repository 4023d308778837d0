import { defineChanges, type Rule } from '../rule.ts';
import { isNegative } from '../tree/words.ts';

const COUNT_FROM_LENGTH = 'For an array without gaps, write `a[${#a[@]}-1]`.';

export const ARRAYS = defineChanges({
  'negative-subscript': [
    '4.2',
    'Reading an array at a negative subscript',
    'Write `${a[@]: -1}`, or `${a[${#a[@]}-1]}` for an array without gaps.',
  ],
  'negative-subscript-length': ['4.3', 'The length of an element at a negative subscript', COUNT_FROM_LENGTH],
  'negative-subscript-write': [
    '4.3',
    'Setting or unsetting an element at a negative subscript',
    COUNT_FROM_LENGTH,
  ],
  'associative-pairs': [
    '5.1',
    'Filling an associative array from keys and values in turn',
    'Write `([key]=value)`.',
  ],
});

export const checkArrays: Rule = (site, report, script) => {
  for (const { name, index, access, at, value } of script.usesAt(site)) {
    const elements = typeof value === 'object' ? value.elements : [];
    if (script.isAssociative(name, site)) {
      const [first] = elements;
      if (first && !first.text.startsWith('[')) report(ARRAYS['associative-pairs'], first);
      continue;
    }
    for (const element of elements) {
      const subscript = /^\[([^\]]*)\]\+?=/.exec(element.text)?.[1];
      if (subscript && isNegative(subscript)) report(ARRAYS['negative-subscript-write'], element);
    }
    if (index === undefined || !script.values.isNegative(index, site)) continue;
    const isLength = site.node === at && site.node.type === 'ParameterExpansion' && site.node.prefix === '#';
    if (isLength) report(ARRAYS['negative-subscript-length'], at);
    else report(ARRAYS[access === 'read' ? 'negative-subscript' : 'negative-subscript-write'], at);
  }
};
