import { useMemo } from "preact/hooks";
import { say } from "../i18n";
import { ask } from "../state/questions";
import { readAs, titleOf, useReadings } from "../workspace/Readings";
import { t } from "./words";

/** Asks which of several readings of a text is meant. */
export function Layouts({ text, close }: { text: string; close: () => void }) {
  const readings = useReadings(useMemo(() => ({ text }), [text]));
  return (
    <div class="stack readings">
      <p>{t("layouts.about")}</p>
      {readings?.map((reading) => (
        <button
          key={reading.layout}
          type="button"
          onClick={() => {
            close();
            readAs(text, reading);
          }}
        >
          <strong>{titleOf(reading)}</strong> <small>{say(reading.understood)}</small>
        </button>
      ))}
      <button type="button" class="quiet" onClick={() => ask("columns")}>
        {t("layouts.columns")}
      </button>
    </div>
  );
}
