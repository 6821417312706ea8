import { useEffect } from "preact/hooks";
import { findModel } from "../models";
import { attempts, LESSONS, stepId } from "./course";
import { clear } from "./running";
import { Mark, Step } from "./Step";
import { t, textOf } from "./words";
import "./lessons.css";

/** `#lessons` is the index, and `#lessons/<lesson>/<number>` a step. */
export function Page({ path: [name, number = ""] }: { path: string[] }) {
  const lesson = LESSONS.find(({ id }) => id === name);
  const index = Number(number || 1) - 1;
  if (!lesson || !Object.keys(lesson.steps)[index]) return <Index lost={Boolean(name)} />;
  return <Step key={stepId(lesson, index)} lesson={lesson} index={index} />;
}

function Index({ lost }: { lost: boolean }) {
  useEffect(() => {
    clear();
    scrollTo(0, 0);
  }, []);
  const minutes = LESSONS.reduce((sum, lesson) => sum + lesson.minutes, 0);
  const made = Object.values(attempts.value).filter((attempt) => attempt?.guess !== undefined);
  const right = made.filter((attempt) => attempt?.right).length;
  return (
    <main class="lessons stack">
      <h1>{t("page.lessons")}</h1>
      {lost && (
        <p class="late" role="alert">
          {t("lessons.lost")}
        </p>
      )}
      <p>{t("lessons.lead", { minutes })}</p>
      <p class="about">{t("lessons.teacher")}</p>
      {made.length > 0 && <strong>{t("lessons.score", { right, made: made.length })}</strong>}
      <ol>
        {LESSONS.map((lesson, place) => {
          const Picture = findModel(lesson.model)?.Picture;
          return (
            <li key={lesson.id} class="card">
              <header>
                <div>
                  <p class="about">{t("lessons.length", { number: place + 1, minutes: lesson.minutes })}</p>
                  <h2>
                    <a href={`#lessons/${stepId(lesson, 0)}`}>{textOf([lesson.id, "title"])}</a>
                  </h2>
                </div>
                <svg viewBox="0 0 240 140" aria-hidden="true">
                  {Picture && <Picture />}
                </svg>
              </header>
              <p>{textOf([lesson.id, "about"])}</p>
              <ol>
                {Object.keys(lesson.steps).map((step, index) => (
                  <li key={step}>
                    <a href={`#lessons/${stepId(lesson, index)}`}>{textOf([lesson.id, step, "title"])}</a>{" "}
                    <Mark id={stepId(lesson, index)} />
                  </li>
                ))}
              </ol>
            </li>
          );
        })}
      </ol>
    </main>
  );
}
