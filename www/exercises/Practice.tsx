/** One problem after another, each question marked as soon as it is answered. */
import { useEffect, useRef, useState } from "preact/hooks";
import { desk } from "../engine/client";
import { clear } from "../lessons/running";
import { warn } from "../state/notices";
import { preference } from "../state/preferences";
import type { MarkedProblem, Question } from "../wasm/dandori";
import { type Answers, answersOf, isTyped, scoreOf } from "./answers";
import { Problem } from "./Problem";
import { recordProblem } from "./progress";
import { Asked } from "./Question";
import { Solution } from "./Solution";
import { t, topicTitle } from "./words";

/** The problem in hand. This shape is stored data: see docs/developing/stored-data.md. */
interface Attempt {
  seed: number;
  answers: Answers;
  /** How many questions have been marked. */
  checked: number;
}

const freshSeed = () => 1 + Math.floor(Math.random() * 999_999);

function resumed(stored: string | null, seed: number | undefined): Attempt {
  try {
    const found = JSON.parse(stored ?? "");
    if (found.seed === (seed ?? found.seed >>> 0))
      return { seed: found.seed, answers: answersOf(found.answers), checked: found.checked >>> 0 };
  } catch {
    // There is nothing to resume.
  }
  return { seed: seed ?? freshSeed(), answers: {}, checked: 0 };
}

/** Rows that are asked in the same words are one table, which is worked out and marked together. */
function endOfGroup(questions: Question[], start: number): number {
  const isAlike = ({ kind, words }: Question) =>
    kind === "row" && words.code === questions[start]?.words.code;
  const end = questions.findIndex((question, place) => place > start && !isAlike(question));
  return end < 0 ? questions.length : end;
}

export function Practice({ topic, seed, next }: { topic: string; seed?: number; next?: string }) {
  const stored = preference(`exercises.practice.${topic}`);
  const [attempt, setAttempt] = useState(() => resumed(stored.get(), seed));
  const [problem, setProblem] = useState<MarkedProblem>();
  const { answers, checked } = attempt;
  const keep = (next: Attempt) => {
    setAttempt(next);
    stored.set(JSON.stringify(next));
  };
  useEffect(() => {
    clear();
    scrollTo(0, 0);
    keep(attempt);
    desk.call("practise", topic, attempt.seed, answers).then(setProblem, warn);
  }, []);
  const form = useRef<HTMLFormElement>(null);
  const hasActed = useRef(false);
  useEffect(() => {
    // The keyboard goes on from the new question, and a phone's stays shut while the feedback is read.
    if (!hasActed.current) return;
    form.current?.focus({ preventScroll: true });
    form.current?.scrollIntoView({ block: "nearest" });
  }, [checked]);
  if (!problem) return null;

  const { posed, marked } = problem;
  const { questions } = posed;
  const [end, isDone] = [endOfGroup(questions, checked), checked >= questions.length];
  const markUpTo = async (count: number) => {
    const typed = questions.slice(checked, end).flatMap((one) => (isTyped(one) && answers[one.id]) || []);
    if (count === end && (await desk.call("unreadable", typed)).length > 0) return form.current?.focus();
    const fresh = await desk.call("practise", topic, attempt.seed, answers);
    const { marks, most } = scoreOf(fresh.marked);
    if (count >= questions.length) recordProblem(topic, marks === most);
    hasActed.current = true;
    setProblem(fresh);
    keep({ ...attempt, checked: count });
  };
  const check = (event: Event) => {
    event.preventDefault();
    if (!isDone) markUpTo(end).catch(warn);
  };
  const change = ({ id }: Question, entries: string[] | undefined) =>
    keep({ ...attempt, answers: answersOf({ ...answers, [id]: entries }) });
  const another = () => location.assign(`#exercises/${topic}/${freshSeed()}`);
  const heading = (
    <>
      <p class="about">
        <a href="#exercises">{t("page.exercises")}</a> ›{" "}
        {t("exercises.number", { seed: String(attempt.seed) })}
      </p>
      <h1>{topicTitle(topic)}</h1>
    </>
  );
  return (
    <main class="homework stack">
      <Problem posed={posed} heading={heading}>
        {questions.slice(0, checked).map((question, place) => (
          <Asked key={question.id} {...{ question, answers, place }} marked={marked[place]} />
        ))}
        <form ref={form} class="stack" tabIndex={-1} aria-label={t("exercises.current")} onSubmit={check}>
          {questions.slice(checked, end).map((question, place) => (
            <Asked
              key={question.id}
              {...{ question, answers }}
              place={checked + place}
              onChange={(entries) => change(question, entries)}
            />
          ))}
          <p role="status" class={isDone ? "score" : "about"}>
            {isDone
              ? t("exercises.score", scoreOf(marked))
              : t("exercises.count", { number: checked + 1, count: questions.length })}
          </p>
          <div class="row">
            {!isDone && (
              <button type="submit" class="primary">
                {t("exercises.check")}
              </button>
            )}
            <button type="button" class={isDone ? "primary" : "quiet"} onClick={another}>
              {t("exercises.another")}
            </button>
            {isDone && next && (
              <a href={`#exercises/${next}`}>{t("exercises.next", { title: topicTitle(next) })}</a>
            )}
            {!isDone && (
              <button type="button" class="quiet" onClick={() => markUpTo(questions.length).catch(warn)}>
                {t("exercises.giveUp")}
              </button>
            )}
          </div>
        </form>
      </Problem>
      {isDone && <Solution posed={posed} seed={attempt.seed} />}
    </main>
  );
}
