import { computed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { Sketch } from "../charts/Sketch";
import { t, term } from "../i18n";
import type { ModelPage, ModelViews } from "../models";
import { instanceHidden } from "../room/modes";
import { isNarrow, pane, pressedRow, showPane } from "../state/panes";
import { onView } from "../state/solving";
import { faults, isStale, valid, work } from "../state/workspace";
import { useLoaded } from "../ui/hooks";
import { TabList } from "../ui/Tabs";
import { InstancePanel } from "./InstancePanel";
import { Understood } from "./Readings";
import { RunBar } from "./RunBar";
import { Verdict } from "./Verdict";
import "./workspace.css";
import "./panes.css";
import "./views.css";

const loadPrinted = () => import("../grid/Printed");

/** An example cannot have been misread, so its answer keeps the room. */
const isExample = computed(() => work.value?.id.startsWith("example:"));

/** The instance on the left and the answer on the right. A narrow screen shows one at a time, and keeps the answer's sentence in sight. A `guide`, such as a lesson, takes the place of the instance and comes first. */
export function Workspace({ model, guide }: { model: ModelPage; guide?: ComponentChildren }) {
  const views = useLoaded(model.load)?.views;
  const Printed = useLoaded(loadPrinted)?.Printed;
  const read = faults.value ? null : valid.value;
  const wide = instanceHidden.value && !guide;
  const hasPanes = isNarrow.value && !guide;
  const isEditing = hasPanes && pane.value === "problem";
  useEffect(() => () => showPane("schedule"), []);
  return (
    <main
      class={["workspace", wide && "wide", hasPanes && `panes on-${pane.value}`].filter(Boolean).join(" ")}
    >
      <h1 class="visually-hidden">{term(model.name, "model", "name")}</h1>
      {guide}
      {Printed && <Printed model={model.name} />}
      <section class="answer stack" aria-label={t("answer.title")}>
        <RunBar views={views}>
          <button
            type="button"
            class="widen"
            hidden={guide !== undefined}
            onClick={() => (instanceHidden.value = !wide)}
            aria-label={t(wide ? "instance.show" : "instance.hide")}
            title={t(wide ? "instance.show" : "instance.hide")}
          >
            {wide ? "»" : "«"}
          </button>
        </RunBar>
        {read && !isExample.value && !guide && (
          <Understood source={read.source} understood={read.reading.understood} />
        )}
        <Verdict />
        {isEditing && <Glimpse />}
        {views && <Views views={views} />}
      </section>
      {!guide && <InstancePanel model={model.name} views={views} />}
      {hasPanes && <Panes />}
    </main>
  );
}

function Panes() {
  const pressed = pressedRow.value;

  const problem = (
    <>
      {t("pane.problem")}
      {pressed && !pressed.isDue && <span aria-hidden="true">{` › ${pressed.name}`}</span>}
    </>
  );
  const tabs = [
    { name: "schedule", title: t("pane.schedule") },
    { name: "problem", title: problem },
  ];
  return (
    <TabList
      id="pane-"
      label={t("pane.which")}
      tabs={tabs}
      chosen={pane.value}
      onChoose={(next) => showPane(next === "problem" ? next : "schedule")}
    />
  );
}

/** A small copy of the schedule, which stays above the problem while that is edited. */
function Glimpse() {
  const answer = onView.value?.answer;
  return (
    <div class={isStale.value ? "glimpse stale" : "glimpse"}>
      {answer?.frame && <Sketch rows={answer.outcome.schedule} frame={answer.frame} />}
    </div>
  );
}

function Views({ views }: { views: ModelViews }) {
  const shown = onView.value;
  if (!shown) return null;
  return (
    <div class={isStale.value ? "views stack stale" : "views stack"}>
      {shown.answer.frame ? (
        <views.Answer shown={shown} />
      ) : (
        views.NoSchedule && <views.NoSchedule shown={shown} />
      )}
    </div>
  );
}
