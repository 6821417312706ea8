import { computed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { t, term } from "../i18n";
import type { ModelPage, ModelViews } from "../models";
import { instanceHidden } from "../room/modes";
import { onView } from "../state/solving";
import { faults, isStale, valid, work } from "../state/workspace";
import { useLoaded } from "../ui/hooks";
import { InstancePanel } from "./InstancePanel";
import { Understood } from "./Readings";
import { RunBar } from "./RunBar";
import { Verdict } from "./Verdict";
import "./workspace.css";

/** An example cannot have been misread, so its answer keeps the room. */
const isExample = computed(() => work.value?.id.startsWith("example:"));

/** The instance on the left and the answer on the right. On a phone the answer comes first. A `guide`, such as a lesson, takes the place of the instance and comes first. */
export function Workspace({ model, guide }: { model: ModelPage; guide?: ComponentChildren }) {
  const views = useLoaded(model.load)?.views;
  const read = faults.value ? null : valid.value;
  const wide = instanceHidden.value && !guide;
  return (
    <main class={wide ? "workspace wide" : "workspace"}>
      <h1 class="visually-hidden">{term(model.name, "model", "name")}</h1>
      {guide}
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
        {views && <Views views={views} />}
      </section>
      {!guide && <InstancePanel views={views} />}
    </main>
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
