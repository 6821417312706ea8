/** The "Why?" panel: a decision in words, then the dishes that it was made among. */
import { fill } from "../../charts/palette";
import { about, number, t, term } from "../../i18n";
import { Table, Term } from "../../ui/layout";
import type { KitchenDecision, KitchenDetails } from "../../wasm/dandori";
import { tick } from "./clock";
import { clockText, explain, holdText, roundText } from "./words";

interface Props {
  details: KitchenDetails;
  decision: KitchenDecision;
}

export function Tag({ details, item }: { details: KitchenDetails; item: number }) {
  const dish = details.dishes[item];
  return dish ? (
    <span class="kitchen-tag">
      {coloured(dish.name)} {dish.dish}
    </span>
  ) : null;
}

/** Gives each dish's number in a sentence the look of its bowl, so that it is easy to find in the drawing. */
const coloured = (sentence: string) =>
  sentence.split(/(\d+\.\d+)/).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <b key={index} class="kitchen-number" style={{ background: fill(Number.parseInt(part, 10) - 1) }}>
        {part}
      </b>
    ),
  );

/** The reasons for a step are as they were at its start. Those for a wait count down. */
const seenAt = ({ work, at }: KitchenDecision) => (work ? at : Math.max(at, tick.value));

export function Reasons({ details, decision }: Props) {
  const [what, why] = explain(details, decision, seenAt(decision));
  return (
    <p class="kitchen-reasons">
      <strong>{coloured(what)}</strong> {coloured(why)}
    </p>
  );
}

export function Why({
  details,
  decision,
  foreign,
}: Partial<Props> & { details: KitchenDetails; foreign?: boolean }) {
  return (
    <section class="card kitchen-why" aria-label={t("player.why")}>
      <div class="words">
        <h2>
          {t("player.why")}{" "}
          {decision && <small>{t("kitchen.why.at", { time: clockText(decision.at) })}</small>}
        </h2>
        {foreign && <p>{t("kitchen.why.foreign")}</p>}
        {decision && <Reasons {...{ details, decision }} />}
        {decision && <Rounds {...{ details, decision }} />}
      </div>
      {decision && <Candidates {...{ details, decision }} />}
    </section>
  );
}

function Rounds({ details, decision: { work } }: Props) {
  if (!work) return null;
  const room = work.room < work.batch ? "kitchen.round.freeRoom" : "kitchen.round.room";
  return (
    <div class="about">
      <Term about={t("kitchen.round.about")}>{t("kitchen.round.title")}</Term> {t(room, { room: work.room })}
      <ol>
        {work.rounds.map((round) => (
          <li key={round.ticket}>{roundText(details, round)}</li>
        ))}
      </ol>
    </div>
  );
}

function Candidates({ details, decision }: Props) {
  const { able, held, rules } = decision;
  const rows = [
    ...able.map(({ item, step, priority, fate }) => ({
      item,
      step,
      priority: number(priority),
      taken: fate === "taken",
      fate: t(`kitchen.fate.${fate}`),
    })),
    ...[...held]
      .sort((a, b) => Number(a.by === "heating") - Number(b.by === "heating"))
      .map((hold) => ({
        item: hold.item,
        step: hold.by === "heating" ? "unload" : "load",
        priority: "–",
        taken: false,
        fate: holdText(details, hold, seenAt(decision)),
      })),
  ];
  if (rows.length === 0) return null;
  return (
    <div class="candidates">
      <Table
        label={t("kitchen.why.table")}
        rows={rows}
        columns={[
          { title: t("kitchen.dish"), cell: ({ item }) => <Tag {...{ details, item }} /> },
          { title: t("kitchen.why.next"), cell: ({ step }) => term("kitchen", "step", step) },
          {
            title: term("kitchen", "priority", rules.dispatch),
            numeric: true,
            cell: ({ priority }) => priority,
          },
          {
            title: t("kitchen.why.outcome"),
            cell: ({ taken, fate }) => (taken ? <strong>{fate}</strong> : fate),
          },
        ]}
      />
      <p class="about">{about("kitchen", "algorithm", rules.dispatch)}</p>
    </div>
  );
}
