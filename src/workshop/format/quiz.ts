import { fingerprint } from '../fingerprint.ts';
import type { Choice, Question } from '../workshop.ts';
import type { Report } from './problems.ts';
import { joinLines, type Line, splitSections } from './sections.ts';

const CHOICE = /^- \[([ xX])\] +(\S.*)$/;
const EXPLANATION = /^ +> ?(.*)$/;

export function parseQuiz(markdown: string, report: Report): Question[] {
  const questions: Question[] = [];
  for (const section of splitSections(markdown)) {
    const question = parseQuestion(section, report);
    if (questions.some(({ id }) => id === question.id))
      report('this question is asked twice', section[0]?.number);
    questions.push(question);
  }
  return questions;
}

function parseQuestion(section: readonly Line[], report: Report): Question {
  const promptLines: Line[] = [];
  const choices: Choice[] = [];
  for (const line of section) {
    const [, mark, text] = (line.isCode ? null : CHOICE.exec(line.text)) ?? [];
    const explanation = EXPLANATION.exec(line.text)?.[1];
    const last = choices.at(-1);
    if (text !== undefined) choices.push({ text: text.trim(), correct: mark !== ' ', explanation: '' });
    else if (!last) promptLines.push(line);
    else if (explanation !== undefined) last.explanation = `${last.explanation}\n${explanation}`.trimStart();
    else if (line.text.trim()) {
      report('expected a choice ("- [ ] text"), its explanation ("  > text") or --- here', line.number);
    }
  }

  const prompt = joinLines(promptLines);
  const firstLine = section[0]?.number;
  if (!prompt) report('a question needs some text before its choices', firstLine);
  if (choices.length < 2) report('a question needs at least two choices, each "- [ ] text"', firstLine);
  else if (!choices.some((choice) => choice.correct)) report('mark the right choice with "- [x]"', firstLine);

  const rightAnswers = choices.filter((choice) => choice.correct).map((choice) => choice.text);
  return { id: fingerprint(prompt, ...rightAnswers.sort()), prompt, choices };
}
