import { useId } from "preact/hooks";
import { showTime } from "../../charts/time";
import { t } from "../../i18n";
import { editSource } from "../../state/editing";
import { shown } from "../../state/workspace";
import { Slider } from "../../ui/controls";
import { Fold } from "../../ui/layout";
import type { Reading } from "../../wasm/dandori";
import type { RiceLineEntry } from "../../wasm/declarations";
import { edge } from "./edge";
import { duration } from "./words";

/** A valid line as its JSON gives it: the keys that the controls change. */
const setLine = (change: RiceLineEntry) =>
  edge.edit((document) => {
    document.line = { ...document.line, ...change };
  });

export function Knobs({ reading }: { reading: Reading }) {
  const { line, receivers = [] } = edge.documentOf(reading);
  const answer = shown.value?.answer;
  const details = answer?.frame ? edge.detailsOf(answer) : undefined;
  const [potSeconds, lead] = [line?.pot_seconds ?? details?.pot_seconds ?? 40, line?.lead_seconds ?? 0];
  const start = shown.value?.answer.frame?.clock ?? null;
  return (
    <>
      <Start start={start} isTable={reading.layout === "rice_table"} />
      <Slider
        label={t("rice.potSeconds")}
        min={Math.min(10, potSeconds)}
        max={Math.max(90, potSeconds)}
        value={potSeconds}
        show={(seconds) => t("rice.seconds", { seconds })}
        onChange={(pot_seconds) => setLine({ pot_seconds })}
      />
      <Slider
        label={t("rice.lead")}
        min={0}
        max={Math.max(7200, lead)}
        step={60}
        value={lead}
        show={(seconds) => (seconds > 0 ? duration(seconds) : t("rice.lead.none"))}
        onChange={(seconds) => setLine({ lead_seconds: seconds || undefined })}
      />
      <div class="receivers">
        <Fold title={t("rice.receivers", { count: receivers.length })}>
          {() => <Receivers spans={receivers} start={start ?? 0} />}
        </Fold>
      </div>
    </>
  );
}

/** The paper's table has no start, so there the start stands beside the text instead of in it. */
function Start({ start, isTable }: { start: number | null; isTable: boolean }) {
  const id = useId();
  const set = (start: string) =>
    isTable ? editSource(async ({ source }) => ({ ...source, start })) : edge.set({ start });
  return (
    <div class="field">
      <label for={id}>{t("rice.start")}</label>
      <Clock
        id={id}
        value={start === null ? "" : showTime({ clock: 0 }, start)}
        hours="[01]?\d|2[0-3]"
        onChange={set}
      />
    </div>
  );
}

interface ClockProps {
  id?: string;
  "aria-label"?: string;
  value: string;
  /** A pattern for the hours that it takes. */
  hours?: string;
  onChange: (time: string) => void;
}

/** A text box, since the browser's time box cannot hold 25:30. A new value replaces what was typed. */
function Clock({ value, hours = "\\d{1,2}", onChange, ...naming }: ClockProps) {
  return (
    <input
      {...naming}
      key={value}
      type="text"
      required
      size={5}
      placeholder="05:00"
      pattern={`(${hours}):[0-5]\\d(:[0-5]\\d)?`}
      defaultValue={value}
      onChange={({ currentTarget }) => currentTarget.reportValidity() && onChange(currentTarget.value)}
    />
  );
}

function Receivers({ spans, start }: { spans: string[][]; start: number }) {
  const change = (apply: (spans: string[][]) => unknown) =>
    edge.edit((document) => {
      document.receivers ??= [];
      apply(document.receivers);
    });
  const hour = (count: number) => showTime({ clock: start }, count * 3600);
  return (
    <div class="stack">
      <small>{t("rice.receivers.about")}</small>
      {spans.map((span, index) => (
        <div key={index} class="row">
          {span.map((time, end) => (
            <Clock
              key={end}
              aria-label={t(end ? "rice.receivers.to" : "rice.receivers.from", { number: index + 1 })}
              value={time}
              onChange={(time) => change((spans) => spans[index]?.splice(end, 1, time))}
            />
          ))}
          <button
            type="button"
            aria-label={t("rice.receivers.remove", { number: index + 1 })}
            onClick={() => change((spans) => spans.splice(index, 1))}
          >
            ×
          </button>
        </div>
      ))}
      <div>
        <button
          type="button"
          onClick={() => change((spans) => spans.push([hour(spans.length), hour(spans.length + 0.5)]))}
        >
          {t("rice.receivers.add")}
        </button>
      </div>
    </div>
  );
}
