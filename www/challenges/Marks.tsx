/** The table of marks. */

import { useState } from "preact/hooks";
import { desk } from "../engine/client";
import { say, term } from "../i18n";
import { explain } from "../state/notices";
import type { Valid } from "../state/workspace";
import { Figure, Table } from "../ui/layout";
import type { Mark, Outcome } from "../wasm/dandori";
import { Absences } from "./Absences";
import { MarkTools, type Order, ordered } from "./MarkTools";
import { SolverLine } from "./SolverLine";
import { useSettled } from "./settled";
import { amount, t } from "./words";

const bestFirst = (a: Mark, b: Mark) =>
  (a.value ?? Number.MAX_VALUE) - (b.value ?? Number.MAX_VALUE) || (a.makespan ?? 0) - (b.makespan ?? 0);

const remarks = (mark: Mark) => mark.remarks.map(say).join(" ");
const signed = (value: number, text: string) => (value > 0 ? `+${text}` : text);

function gap({ gap, gap_percent: percent }: Mark): string {
  if (gap === null) return "–";
  return signed(gap, amount(gap)) + (percent ? ` (${signed(percent, percent.toFixed(1))}%)` : "");
}

function name({ name, line, fragment }: Mark) {
  const text = name || t("marking.nameless", { line });
  return fragment ? (
    <a href={fragment} title={t("marking.open")}>
      {text}
    </a>
  ) : (
    text
  );
}

function verdict(mark: Mark) {
  return (
    <>
      <span class={mark.value === null ? "badge infeasible" : "badge optimal"}>
        {t(mark.value === null ? "challenge.invalid" : "challenge.valid")}
      </span>{" "}
      {mark.changed && <span class="badge infeasible">{t("marking.changed")}</span>} {remarks(mark)}
    </>
  );
}

interface Props {
  instance: Valid;
  replies: string;
  /** The class list. */
  list: string;
  solver?: Outcome;
}

export function Marks({ instance, replies, list, solver }: Props) {
  const { source, reading } = instance;
  const best = solver?.value ?? null;
  const [order, setOrder] = useState<Order>("pasted");
  const { value: marked, error } = useSettled(
    async () => ({ marks: await desk.call("mark", source, replies, best), source, replies, solver }),
    [source, replies, solver],
  );
  const { value: attendance } = useSettled(
    () =>
      marked &&
      desk.call(
        "attendance",
        list,
        marked.marks.map(({ name }) => name),
      ),
    [marked, list],
  );
  if (error)
    return (
      <p role="alert" class="findings errors">
        {explain(error)}
      </p>
    );
  if (!marked) return null;
  const { marks } = marked;
  if (marks.length === 0) return <p role="status">{t("marking.none")}</p>;

  const current = marked.source === source && marked.replies === replies && marked.solver === solver;
  const csv = () => desk.call("markSheet", source, replies, best, marks.map(remarks));
  const [goal = reading.objective, tieBreak] = reading.goals;
  const measure = (key: string, of: (mark: Mark) => number | null) => ({
    title: term(reading.model, "metric", key),
    numeric: true,
    cell: (mark: Mark) => (of(mark) === null ? "–" : amount(of(mark) ?? 0)),
  });
  const tools = <MarkTools order={order} onOrder={setOrder} csv={solver && current ? csv : undefined} />;
  const counts = {
    count: marks.length,
    valid: marks.filter(({ value }) => value !== null).length,
    changed: marks.filter(({ changed }) => changed).length,
  };
  return (
    <Figure title={t("marking.marks")} about={t("marking.marks.about")} tools={tools}>
      <p role="status">
        <strong>{t("marking.summary", counts)}</strong>{" "}
        <SolverLine reading={reading} outcome={marked.solver} />
      </p>
      {attendance && <Absences attendance={attendance} />}
      <div class="marks">
        <Table
          label={t("marking.table")}
          rows={ordered(marks, order, bestFirst)}
          columns={[
            { title: t("marking.name"), cell: name },
            measure(goal, ({ value }) => value),
            ...(tieBreak === "makespan" ? [measure("makespan", ({ makespan }) => makespan)] : []),
            { title: t("marking.gap"), numeric: true, cell: gap },
            { title: t("marking.verdict"), cell: verdict },
          ]}
        />
      </div>
    </Figure>
  );
}
