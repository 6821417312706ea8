import { useEffect, useState } from "preact/hooks";
import { t, term } from "../i18n";
import icon from "../icon.svg";
import { findModel, MODELS } from "../models";
import { dismiss, notices, warn } from "../state/notices";
import { openFile } from "../state/opening";
import { modelName } from "../state/workspace";
import { Workspace } from "../workspace/Workspace";
import { Home } from "./Home";
import { toggleTheme } from "./theme";
import "./app.css";

export function App() {
  const model = findModel(modelName.value ?? "");
  useEffect(() => {
    document.title = model ? `${term(model.name, "model", "name")} · ${t("app.name")}` : t("app.name");
    scrollTo(0, 0);
  }, [model]);
  return (
    <>
      <header class="masthead">
        {/* biome-ignore lint/a11y/useValidAnchor: the empty fragment is the first screen's route */}
        <a class="brand" href="#">
          <img src={icon} alt="" />
          {t("app.name")}
        </a>
        <nav aria-label={t("app.models")}>
          {MODELS.map(({ name }) => (
            <a key={name} href={`#${name}`} aria-current={name === model?.name ? "page" : undefined}>
              {term(name, "model", "name")}
            </a>
          ))}
        </nav>
        <button
          type="button"
          class="quiet"
          aria-label={t("app.theme")}
          title={t("app.theme")}
          onClick={toggleTheme}
        >
          ◐
        </button>
      </header>
      {model ? <Workspace key={model.name} model={model} /> : <Home />}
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
      const file = event.dataTransfer.files[0];
      if (event.type === "drop" && file) openFile(file).catch(warn);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, handle, true);
  }, []);
  return hovering ? <div class="drop-zone">{t("instance.drop")}</div> : null;
}
