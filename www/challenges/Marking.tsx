/** The teacher's page: the link of a challenge or an assignment and the students' links go in, and a table comes out. */

import { useEffect } from "preact/hooks";
import { desk, Refusal } from "../engine/client";
import { term } from "../i18n";
import { drops, readFiles } from "../state/files";
import { explain, notify } from "../state/notices";
import { type Valid, validated } from "../state/workspace";
import { FileButton, TextBox } from "../ui/controls";
import { useLoaded } from "../ui/hooks";
import type { Link } from "../wasm/dandori";
import { pasted, termsOf } from "./links";
import { Marks } from "./Marks";
import { useKept, useSettled } from "./settled";
import { useSolver } from "./solver";
import { t } from "./words";
import "../workspace/workspace.css";
import "./challenges.css";

const loadAssigned = () => import("../exercises/Grades");

/** What the class was given. */
interface Homework {
  title?: string;
  instance?: Valid;
  assignment?: Link;
}

/** From a link, or from the text of a challenge's instance itself. */
async function readHomework(text: string): Promise<Homework> {
  const link = await desk.call("soleLink", text);
  const { title, assignment } = termsOf(Object(link?.view).challenge);
  if (link && assignment !== undefined) {
    // This fails if its terms cannot be read.
    await desk.call("assignedProblems", link, "");
    return { title, assignment: link };
  }
  const source = link?.source ?? { text };
  return { title, instance: validated(source, await desk.call("read", source)) };
}

/** A fault of a link says all by itself. */
const complaint = (error: unknown) =>
  error instanceof Refusal && /^(marking|link)\./.test(error.diagnostics[0]?.message.code ?? "")
    ? explain(error)
    : `${t("marking.challenge.bad")} ${explain(error)}`;

function describe({ title, instance }: Homework): string {
  const kind = instance ? term(instance.reading.model, "model", "name") : t("marking.assignment");
  return [kind, title].filter(Boolean).join(" · ");
}

export function Page() {
  const [challenge, setChallenge] = useKept(pasted.challenge);
  const [replies, setReplies] = useKept(pasted.replies);
  const [list, setList] = useKept(pasted.list);
  const { value: homework, error } = useSettled(
    () => (challenge.trim() ? readHomework(challenge) : undefined),
    [challenge],
  );
  const { instance, assignment } = homework ?? {};
  const assigned = useLoaded(assignment && loadAssigned);
  const solver = useSolver(instance, "marking");
  const addReplies = (text: string) => setReplies(replies.trim() ? `${replies.trimEnd()}\n${text}` : text);
  useEffect(() => {
    drops.take = (files) => readAll(files, addReplies);
    return () => {
      drops.take = undefined;
    };
  });
  const clear = () => {
    setReplies("");
    notify({
      text: t("marking.cleared"),
      action: { label: t("instance.undo"), run: () => setReplies(replies) },
    });
  };
  return (
    <main class="challenge stack">
      <header>
        <h1>{t("page.marking")}</h1>
        <p>
          {t("marking.about")} <a href="#assignments">{t("marking.assign")}</a>
        </p>
      </header>
      <div class="pair">
        <section class="card">
          <TextBox label={t("marking.challenge")} rows={4} value={challenge} onInput={setChallenge} />
          <div class="row">
            <FileButton
              label={t("marking.challenge.open")}
              onFiles={(files) => readAll(files, setChallenge)}
            />
          </div>
          <p aria-live="polite" class={error ? "late" : undefined}>
            {error ? complaint(error) : homework ? describe(homework) : t("marking.challenge.about")}
          </p>
        </section>
        <section class="card">
          <TextBox label={t("marking.replies")} rows={4} value={replies} onInput={setReplies} />
          <div class="row">
            <FileButton
              label={t("marking.replies.open")}
              multiple
              onFiles={(files) => readAll(files, addReplies)}
            />
            <button type="button" disabled={!replies} onClick={clear}>
              {t("marking.clear")}
            </button>
          </div>
          <p>{t("marking.replies.about")}</p>
        </section>
        <section class="card">
          <TextBox label={t("marking.list")} rows={4} value={list} onInput={setList} />
          {assignment && assigned && <assigned.Handouts link={assignment} list={list} />}
          <p>{t("marking.list.about")}</p>
        </section>
      </div>
      {instance && replies.trim() && <Marks {...{ instance, replies, list, solver }} />}
      {assignment && assigned && replies.trim() && (
        <assigned.Grades link={assignment} {...{ replies, list }} />
      )}
    </main>
  );
}

async function readAll(files: File[], onText: (text: string) => void): Promise<void> {
  const texts = await readFiles(files);
  if (texts.length > 0) onText(texts.map((text) => text.trim()).join("\n"));
}
