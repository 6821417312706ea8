/** One question, with its controls and, once it is marked, what was right and why. */
import { useId } from "preact/hooks";
import { number, say } from "../i18n";
import type { MarkedQuestion, MarkedStep, Question } from "../wasm/dandori";
import { type Answers, marksOf } from "./answers";
import { arranged, Fields, type FieldsProps } from "./Fields";
import { t } from "./words";

function answerText({ kind }: Question, { answer }: MarkedStep): string {
  if (!Array.isArray(answer)) return typeof answer === "number" ? number(answer) : answer;
  return answer.join(kind === "order" ? " → " : ", ") || t("exercises.none");
}

/** A step's answer, with its working. */
function Worked({ question, step, cell }: { question: Question; step: MarkedStep; cell: number }) {
  return (
    <>
      {question.kind === "row" && `${question.labels[cell]}: `}
      <strong>{answerText(question, step)}</strong> <span class="working">{step.working}</span>
    </>
  );
}

function Feedback({ marked: { question, steps }, answers }: { marked: MarkedQuestion; answers: Answers }) {
  const wrong = arranged(question, answers).filter((cell) => !steps[cell]?.is_right);
  const isFollowed = steps.some(({ is_followed }) => is_followed);
  return (
    <>
      {wrong.length > 0 && (
        <ul class="corrections" aria-label={t("exercises.corrections")}>
          {wrong.map((cell) => {
            const step = steps[cell] as MarkedStep;
            return (
              <li key={cell}>
                {t("exercises.shouldBe")} <Worked {...{ question, step, cell }} />
                {step.remark && <em>{say(step.remark)}</em>}
              </li>
            );
          })}
        </ul>
      )}
      {isFollowed && <p class="about">{t("exercises.followed")}</p>}
    </>
  );
}

interface Props extends Omit<FieldsProps, "steps"> {
  place: number;
  marked?: MarkedQuestion;
}

export function Asked({ place, marked, ...fields }: Props) {
  const { question, answers } = fields;
  const id = useId();
  const marks = marked && marksOf(marked);
  return (
    <fieldset class="question" aria-labelledby={id}>
      <p>
        <span id={id}>
          <b>{place + 1}.</b> {say(question.words)}
        </span>{" "}
        {marks !== undefined && (
          <span class={marks === question.marks ? "badge optimal" : "badge infeasible"}>
            {marks === question.marks ? "✓" : "✗"} {marks}/{question.marks}
          </span>
        )}
      </p>
      <Fields {...fields} steps={marked?.steps} />
      <div aria-live="polite">{marked && <Feedback marked={marked} answers={answers} />}</div>
    </fieldset>
  );
}

/** Every question's answer and working. */
export function Key({ marked }: { marked: MarkedQuestion[] }) {
  const own = Object.fromEntries(
    marked.map(({ question, steps }) => [question.id, steps[0]?.answer]),
  ) as Answers;
  return (
    <ol class="key-list">
      {marked.map(({ question, steps }) => (
        <li key={question.id}>
          {say(question.words)} <small>[{question.marks}]</small>
          <ul>
            {arranged(question, own).map((cell) => (
              <li key={cell}>
                <Worked question={question} step={steps[cell] as MarkedStep} cell={cell} />
              </li>
            ))}
          </ul>
        </li>
      ))}
    </ol>
  );
}
