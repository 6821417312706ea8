import { useAttempt } from "../../../challenges/attempt";
import { Board, type BoardParts } from "../../../challenges/Board";
import type { ChosenTask } from "../../../challenges/TaskPanel";
import { about, t, term } from "../../../i18n";
import type { Valid } from "../../../state/workspace";
import { Choice } from "../../../ui/controls";
import { edge } from "../edge";
import { lookOf } from "../look";

/** In the order of their numbers in a plan. */
const FLUSHES = ["standard", "base", "direct"];

export function ManualMode({ instance }: { instance: Valid }) {
  // Only a valid plan has details, and the starting one stays valid.
  const start = useAttempt(instance.source, null).attempt;
  const details = start && edge.attemptOf(start).details;
  const parts: BoardParts = {
    // A lane for each order would be mostly empty, with bars of a size to be held.
    look: ({ frame }) => ({ ...lookOf(frame), by: "resource" }),
    // On one line nearly every move lands on another order.
    tidy: true,
    delivery: details
      ? { lead: details.lead_seconds, dues: details.orders.map(({ due }) => due) }
      : undefined,
    grain: 10,
    isAttached: ({ step }) => step === "flush",
    startLabel: t("challenge.start.seconds"),
    fields: (chosen) => <Flush {...chosen} />,
  };
  return <Board instance={instance} parts={parts} />;
}

function Flush({ attempt, row, change }: ChosenTask) {
  const flush = attempt.solution.schedule.find(
    ({ item, step }) => item === row.item && step === "flush",
  )?.mode;
  if (!flush) return null;
  return (
    <Choice
      label={t("challenge.flush")}
      about={about("rice", "mode", flush)}
      value={flush}
      options={FLUSHES.map((value) => ({ value, label: term("rice", "mode", value) }))}
      onChange={(mode) => change({ mode: FLUSHES.indexOf(mode) })}
    />
  );
}
