/** A student's answers. This shape is stored data: see docs/developing/stored-data.md. */
import type { MarkedQuestion, Question } from "../wasm/dandori";

/** By a question's id: the labels that were chosen, or each number as it was typed. */
export type Answers = Record<string, string[]>;

/** Storage and links may hold anything. */
export function answersOf(found: unknown): Answers {
  const isTexts = (entries: unknown) =>
    Array.isArray(entries) && entries.every((entry) => typeof entry === "string");
  return Object.fromEntries(
    Object.entries(Object(found)).filter(([, entries]) => isTexts(entries)),
  ) as Answers;
}

export const isTyped = ({ kind }: Question) => kind === "number" || kind === "row";

export function isAnswered(question: Question, answers: Answers): boolean {
  const entries = answers[question.id];
  if (isTyped(question)) return entries?.filter((entry) => entry.trim()).length === question.marks;
  return entries !== undefined && (question.kind !== "order" || entries.length === question.labels.length);
}

export const sum = (numbers: number[]) => numbers.reduce((all, one) => all + one, 0);
export const marksOf = ({ steps }: MarkedQuestion) => sum(steps.map(({ marks }) => marks));

export const scoreOf = (marked: MarkedQuestion[]) => ({
  marks: sum(marked.map(marksOf)),
  most: sum(marked.map(({ question }) => question.marks)),
});
