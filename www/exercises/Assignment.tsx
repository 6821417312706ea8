/** A student's assignment: their name, their own problems with no feedback, and the link that hands them in. */

import { useEffect, useState } from "preact/hooks";
import { HandInDialog } from "../challenges/HandIn";
import { LONGEST_NAME, student, terms } from "../challenges/links";

import { desk } from "../engine/client";

import { addressOf } from "../room/modes";
import { explain, warn } from "../state/notices";
import { remembered, work } from "../state/workspace";
import { TextBox } from "../ui/controls";

import type { Link, Posed } from "../wasm/dandori";
import { type Answers, answersOf, isAnswered } from "./answers";
import { Problem } from "./Problem";
import { Asked } from "./Question";
import { t } from "./words";

/** By a problem's name. */
export type Handed = Record<string, Answers>;

export const handedOf = (found: unknown): Handed =>
  Object.fromEntries(Object.entries(Object(found)).map(([name, answers]) => [name, answersOf(answers)]));

const answers = remembered("answers", handedOf);
/** The answers that were given here under other names, by the names' keys. They are never handed in. */
const others = remembered("others", (found): Record<string, unknown> => Object(found));

/** The link that the class was given, with anything more in its view. */
function linkWith(view: object = {}): Link {
  const { title, assignment } = terms.value;
  const challenge = { title: title || undefined, assignment };
  return { source: work.peek()?.source ?? { text: "" }, settings: {}, view: { challenge, ...view } };
}

/** Another name has other problems, so its answers are kept apart. */
async function rename(name: string): Promise<boolean> {
  const [from, to] = [await desk.call("nameKey", student.value), await desk.call("nameKey", name)];
  if (!to) return false;
  if (from !== to) {
    const all = { ...others.value, [from]: answers.value };
    others.value = all;
    answers.value = handedOf(Object.hasOwn(all, to) ? all[to] : {});
  }
  student.value = name.trim();
  return true;
}

export function Assignment() {
  const name = student.value;
  const [isNaming, setNaming] = useState(!name);
  const [found, setFound] = useState<{ name: string; problems?: Posed[]; error?: unknown }>();
  useEffect(() => {
    desk.call("assignedProblems", linkWith(), name).then(
      (problems) => setFound({ name, problems }),
      (error) => setFound({ name, error }),
    );
  }, [name]);
  const problems = found?.name === name ? found.problems : undefined;
  return (
    <main class="homework stack">
      <h1>{terms.value.title || t("assignment.title")}</h1>
      {found?.error !== undefined && (
        <p role="alert">{`${t("assignment.unreadable")} ${explain(found.error)}`}</p>
      )}
      {found?.problems && isNaming && (
        <Naming count={found.problems.length} onNamed={() => setNaming(false)} />
      )}
      {problems && !isNaming && <Paper key={name} problems={problems} onRename={() => setNaming(true)} />}
    </main>
  );
}

function Naming({ count, onNamed }: { count: number; onNamed: () => void }) {
  const [name, setName] = useState(student.value);
  const start = (event: Event) => {
    event.preventDefault();
    rename(name).then((isNamed) => (isNamed ? onNamed() : setName("")), warn);
  };
  return (
    <form class="card narrow" onSubmit={start}>
      <p>{t("assignment.lead", { count })}</p>
      <TextBox
        label={t("assignment.name")}
        about={t("assignment.name.about")}
        value={name}
        most={LONGEST_NAME}
        required
        onInput={setName}
      />
      <button type="submit" class="primary">
        {t("assignment.start")}
      </button>
    </form>
  );
}

function Paper({ problems, onRename }: { problems: Posed[]; onRename: () => void }) {
  const [link, setLink] = useState<string>();
  const of = ({ name }: Posed) => answers.value[name] ?? {};
  const open = problems.flatMap((posed) =>
    posed.questions.filter((question) => !isAnswered(question, of(posed))),
  );
  const change = (posed: Posed, id: string, entries: string[] | undefined) => {
    answers.value = { ...answers.value, [posed.name]: answersOf({ ...of(posed), [id]: entries }) };
  };
  const handIn = async () =>
    setLink(
      addressOf(await desk.call("encodeLink", linkWith({ student: student.value, answers: answers.value }))),
    );
  return (
    <>
      <p>
        {t("assignment.for", { name: student.value })}{" "}
        <button type="button" class="quiet" onClick={onRename}>
          {t("assignment.rename")}
        </button>
      </p>
      {problems.map((posed) => (
        <Problem key={posed.name} posed={posed}>
          {posed.questions.map((question, place) => (
            <Asked
              key={question.id}
              {...{ question, place }}
              answers={of(posed)}
              onChange={(entries) => change(posed, question.id, entries)}
            />
          ))}
        </Problem>
      ))}
      <div class="card narrow">
        <p role="status">
          {open.length > 0 ? t("assignment.open", { count: open.length }) : t("assignment.whole")}
        </p>
        <button type="button" class="primary" onClick={() => handIn().catch(warn)}>
          {t("challenge.handIn")}
        </button>
      </div>
      {link && (
        <HandInDialog link={link} onClose={() => setLink(undefined)}>
          {open.length > 0 && <p class="findings errors">{t("assignment.open", { count: open.length })}</p>}
        </HandInDialog>
      )}
    </>
  );
}
