/** A student's screen: an instance and their own schedule, or their own exercises, and nothing of the solver's. */

import { computed } from "@preact/signals";
import { useLayoutEffect, useState } from "preact/hooks";
import { about, say, term } from "../i18n";
import { withAllWords } from "../i18n/language";
import { findModel } from "../models";
import { load } from "../state/storage";
import { faults, flush, openings, type Valid, valid, work } from "../state/workspace";
import { useLoaded } from "../ui/hooks";
import { Fold, Scroller } from "../ui/layout";
import { terms } from "./links";
import { t } from "./words";
import "../workspace/workspace.css";
import "./challenges.css";

const workId = computed(() => work.value?.id);

const loadAssignment = withAllWords(() => import("../exercises/Assignment"));
const isAssigned = computed(() => terms.value.assignment !== undefined);

export const Challenge = () => (isAssigned.value ? <Assigned key={openings.value} /> : <ByHand />);

function Assigned() {
  useLayoutEffect(resume, []);
  const Assignment = useLoaded(loadAssignment)?.Assignment;
  return Assignment ? <Assignment /> : null;
}

function ByHand() {
  const [resumed, setResumed] = useState<unknown>();
  const instance = valid.value;
  useLayoutEffect(() => {
    resume();
    setResumed(instance);
  }, [instance]);
  const fault = faults.value?.diagnostics[0];
  return (
    <main class="challenge stack">
      {fault && <p role="alert">{`${t("challenge.unreadable")} ${say(fault.message)}`}</p>}
      {instance && resumed === instance && <Desk key={workId.value} instance={instance} />}
    </main>
  );
}

/** A student who scans the code again finds their attempt. A link with an attempt of its own shows that. */
function resume(): void {
  flush();
  const current = work.peek();
  const saved = current && load(current.id);
  if (saved && Object.keys(current.view).length === 1) work.value = { ...current, view: saved.view };
}

function Desk({ instance }: { instance: Valid }) {
  const { model, objective } = instance.reading;
  const ManualMode = useLoaded(findModel(model)?.loadChallenge)?.ManualMode;
  const { title, practice } = terms.value;
  const name = term(model, "model", "name");
  return (
    <>
      <header>
        <h1>{title || t(practice ? "challenge.heading.practice" : "challenge.heading", { model: name })}</h1>
        <p>
          {t("challenge.goal", { objective: term(model, "metric", objective) })}{" "}
          <span class="about">{about(model, "metric", objective)}</span>
        </p>
      </header>
      {ManualMode && <ManualMode instance={instance} />}
      <section class="card">
        <Fold title={t("challenge.instance")}>
          {() => (
            <Scroller label={t("instance.title")}>
              <pre>{instance.source.text}</pre>
            </Scroller>
          )}
        </Fold>
      </section>
    </>
  );
}
