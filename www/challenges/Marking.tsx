/** The teacher's page: a challenge's link and the students' go in, and a table comes out. */
import { useEffect, useRef, useState } from "preact/hooks";
import { desk } from "../engine/client";
import { term } from "../i18n";
import { drops, readFiles } from "../state/files";
import { explain, notify, warn } from "../state/notices";
import { type Valid, validated } from "../state/workspace";
import { TextBox } from "../ui/controls";
import { pasted, termsOf } from "./links";
import { Marks } from "./Marks";
import { useSettled } from "./settled";
import { useSolver } from "./solver";
import { t } from "./words";
import "../workspace/workspace.css";
import "./challenges.css";

/** A text that survives a reload. */
function useKept(store: typeof pasted.replies) {
  const [text, setText] = useState(store.get() ?? "");
  const keep = (next: string) => {
    setText(next);
    store.set(next);
    if (store.get() !== next) notify({ text: t("storage.failed"), warning: true });
  };
  return [text, keep] as const;
}

/** From a link, or from the text of the instance itself. */
async function readChallenge(text: string): Promise<Valid & { title?: string }> {
  const link = await desk.call("decodeLink", text);
  const source = link?.source ?? { text };
  const reading = await desk.call("read", source);
  const { title } = termsOf(Object(link?.view).challenge);
  return { ...validated(source, reading), title };
}

export function Page(_: { path: string[] }) {
  const [challenge, setChallenge] = useKept(pasted.challenge);
  const [replies, setReplies] = useKept(pasted.replies);
  const { value: instance, error } = useSettled(
    () => (challenge.trim() ? readChallenge(challenge) : undefined),
    [challenge],
  );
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
        <p>{t("marking.about")}</p>
      </header>
      <div class="pair">
        <section class="card">
          <TextBox label={t("marking.challenge")} rows={4} value={challenge} onInput={setChallenge} />
          <div class="row">
            <OpenFiles label={t("marking.challenge.open")} onText={setChallenge} />
          </div>
          <p aria-live="polite" class={error ? "late" : undefined}>
            {error
              ? `${t("marking.challenge.bad")} ${explain(error)}`
              : instance
                ? [term(instance.reading.model, "model", "name"), instance.title].filter(Boolean).join(" · ")
                : t("marking.challenge.about")}
          </p>
        </section>
        <section class="card">
          <TextBox label={t("marking.replies")} rows={4} value={replies} onInput={setReplies} />
          <div class="row">
            <OpenFiles label={t("marking.replies.open")} multiple onText={addReplies} />
            <button type="button" disabled={!replies} onClick={clear}>
              {t("marking.clear")}
            </button>
          </div>
          <p>{t("marking.replies.about")}</p>
        </section>
      </div>
      {instance && replies.trim() && <Marks instance={instance} replies={replies} solver={solver} />}
    </main>
  );
}

async function readAll(files: File[], onText: (text: string) => void): Promise<void> {
  const texts = await readFiles(files);
  if (texts.length > 0) onText(texts.map((text) => text.trim()).join("\n"));
}

function OpenFiles({
  label,
  multiple,
  onText,
}: {
  label: string;
  multiple?: boolean;
  onText: (text: string) => void;
}) {
  const picker = useRef<HTMLInputElement>(null);
  const open = async (input: HTMLInputElement) => {
    await readAll([...(input.files ?? [])], onText);
    input.value = "";
  };
  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        {label}
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        multiple={multiple}
        onChange={(event) => open(event.currentTarget).catch(warn)}
      />
    </>
  );
}
