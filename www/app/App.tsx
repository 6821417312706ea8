import { computed } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { language, t, term } from "../i18n";
import { withAllWords } from "../i18n/language";
import { findModel } from "../models";
import { findPage } from "../pages";
import { drops } from "../state/files";
import { dismiss, notices, warn } from "../state/notices";
import { openFile } from "../state/opening";
import { question } from "../state/questions";
import { leavePage, page } from "../state/route";
import { isAssignment, isChallenge, modelName, work } from "../state/workspace";
import { useLoaded } from "../ui/hooks";
import { Workspace } from "../workspace/Workspace";
import { Home } from "./Home";
import { Masthead } from "./Masthead";
import "./app.css";

const loadQuestions = withAllWords(() => import("../questions/Questions"));
const loadChallenge = () => import("../challenges/Challenge");
const challenged = computed(() => work.value !== null && isChallenge(work.value));
const assigned = computed(() => work.value !== null && isAssignment(work.value));

export function App() {
  const other = findPage(page.value?.name);
  const model = other ? undefined : findModel(modelName.value ?? "");
  const Page = useLoaded(other?.load)?.Page;
  const Challenge = useLoaded(challenged.value ? loadChallenge : undefined)?.Challenge;
  const Questions = useLoaded(question.value ? loadQuestions : undefined)?.Questions;
  const named = other ?? (assigned.value ? findPage("assignments") : undefined);
  const title = named ? t(`page.${named.name}`) : model && term(model.name, "model", "name");
  useEffect(() => {
    document.title = title ? `${title} · ${t("app.name")}` : t("app.name");
  }, [title]);
  useEffect(() => scrollTo(0, 0), [other, model]);
  const screen = () => {
    if (other) return Page && <Page path={page.value?.path ?? []} />;
    if (!model) return <Home />;
    return challenged.value ? Challenge && <Challenge /> : <Workspace key={model.name} model={model} />;
  };
  return (
    <>
      <Masthead current={(named ?? model)?.name} />
      {/* Some words are kept in views' state, so a new language starts them afresh. */}
      <div key={language.value}>{screen()}</div>
      {question.value && Questions && <Questions asked={question.value} />}
      <Notices />
      <DropZone />
    </>
  );
}

function Notices() {
  return (
    <div class="notices" aria-live="polite">
      {notices.value.map((notice) => (
        <div
          key={notice.text}
          class={notice.warning ? "notice warning" : "notice"}
          role={notice.warning ? "alert" : undefined}
        >
          <p>{notice.text}</p>
          {notice.action && (
            <button
              type="button"
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </button>
          )}
          <button type="button" class="quiet" aria-label={t("app.dismiss")} onClick={() => dismiss(notice)}>
            ✕
          </button>
        </div>
      ))}
    </div>
  );
}

/** Opens a file that is dropped anywhere on the page. */
function DropZone() {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const handle = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      // The editor would otherwise insert the file's text too.
      event.stopPropagation();
      setHovering(event.type === "dragover");
      const files = [...event.dataTransfer.files];
      const [file] = files;
      if (event.type !== "drop" || !file) return;
      if (drops.take) drops.take(files);
      else leavePage(() => openFile(file)).catch(warn);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, handle, true);
  }, []);
  return hovering ? <div class="drop-zone">{t("instance.drop")}</div> : null;
}
