/** The kitchen: holding a dish back, the start rules, joint steps, and what they cost. */

import { term } from "../../../i18n";
import { Bars, Facts } from "../../../lessons/figures";
import { example, metricOf, type Run, run } from "../../../lessons/running";
import { direction, type Lesson, least, must } from "../../../lessons/script";
import type { Source } from "../../../wasm/dandori";
import type { DishEntry, KitchenDocument, KitchenRulesEntry } from "../../../wasm/declarations";
import { edge } from "../edge";
import { STEPS } from "../service";
import { t } from "./words";

const total = (dish: DishEntry) => STEPS.reduce((sum, step) => sum + dish[step].time, 0);
const dishesOf = ({ answer }: Run) => edge.detailsOf(answer).dishes;
const endsOf = (served: Run) => dishesOf(served).map(({ ends }) => must(ends.at(-1)));
const lastOf = (served: Run) => Math.max(...endsOf(served));
const spreadOf = (served: Run) => lastOf(served) - Math.min(...endsOf(served));
const countOf = (served: Run, share: string) => Math.round(metricOf(served, share) * dishesOf(served).length);

const under = async (source: Source, rules: KitchenRulesEntry) =>
  run(
    await edge.edited(source, (kitchen) => Object.assign(kitchen, { rules: { ...kitchen.rules, ...rules } })),
  );

/** Stops the kitchen's clock at a tick, or else at the end of the service. */
const at = (served: Run, tick = lastOf(served)): Run => ({ ...served, view: { tick } });

/** Two rule sets side by side, with both services over. */
const beside = (first: Run, second: Run, rival: KitchenRulesEntry): Run => ({
  ...first,
  view: { mode: "compare", rival, tick: Math.max(lastOf(first), lastOf(second)) },
});

function Menu({ kitchen }: { kitchen: KitchenDocument }) {
  return (
    <Facts
      title={t("lessons.menu")}
      about={t("lessons.menu.about")}
      headings={[
        t("lessons.dish"),
        ...STEPS.map((step) => term("kitchen", "step", step)),
        t("lessons.total"),
      ]}
      rows={kitchen.dishes.map((dish) => [dish.name, ...STEPS.map((step) => dish[step].time), total(dish)])}
    />
  );
}

async function hold() {
  const source = await example("kitchen/waiting-time");
  const [kitchen, served] = [await edge.read(source), await run(source)];
  const [slow, quick] = [must(kitchen.dishes[0]), must(kitchen.dishes[1])];
  const answer = must(dishesOf(served).find(({ dish }) => dish === quick.name)?.starts[1]);
  const difference = total(slow) - total(quick);
  return {
    values: {
      slow: slow.name,
      quick: quick.name,
      prep: quick.prep.time,
      difference,
      answer,
      spread: spreadOf(served),
    },
    question: { answer },
    after: at(served, answer),
    given: <Menu kitchen={kitchen} />,
  };
}

async function start() {
  const source = await example("kitchen/a-against-b");
  const [a, b] = [await under(source, { start: "a" }), await under(source, { start: "b" })];
  const bars = [
    { label: t("lessons.startA"), value: lastOf(a) },
    { label: t("lessons.startB"), value: lastOf(b) },
  ];
  return {
    values: {
      a: lastOf(a),
      b: lastOf(b),
      lateA: countOf(a, "late_share"),
      lateB: countOf(b, "late_share"),
    },
    question: least(bars),
    after: beside(a, b, { start: "b" }),
    given: <Menu kitchen={await edge.read(source)} />,
    worked: <Bars title={t("lessons.lastDish")} bars={bars} />,
  };
}

async function joint() {
  const source = await example("kitchen/joint-prep");
  const { name, prep } = must((await edge.read(source)).dishes[1]);
  const [apart, together] = [await run(source), await under(source, { restriction: "iii" })];
  const portions = dishesOf(together).filter(({ dish }) => dish === name);
  const from = must(portions[0]?.starts[0]);
  const answer = must(portions[0]?.ends[0]) - from;
  const [count, extra] = [portions.filter(({ starts }) => starts[0] === from).length, prep.extra ?? 0];
  return {
    values: {
      dish: name,
      count,
      time: prep.time,
      extra,
      shared: prep.time - extra,
      alone: count * prep.time,
      answer,
      lateBefore: countOf(apart, "late_share"),
      lateAfter: countOf(together, "late_share"),
    },
    question: { answer },
    before: apart,
    after: at(together, from),
    worked: (
      <Bars
        title={t("lessons.prepTime")}
        bars={[
          { label: t("lessons.prepAlone"), value: count * prep.time },
          { label: t("lessons.prepJoint"), value: answer },
        ]}
      />
    ),
  };
}

async function price() {
  const source = await example("kitchen/dinner-rush");
  const [narrow, wide] = [
    await under(source, { restriction: "i" }),
    await under(source, { restriction: "iii" }),
  ];
  const [apartBefore, apartAfter] = [countOf(narrow, "apart_share"), countOf(wide, "apart_share")];
  return {
    values: {
      dishes: dishesOf(narrow).length,
      together: (await edge.read(source)).together,
      lateBefore: countOf(narrow, "late_share"),
      lateAfter: countOf(wide, "late_share"),
      apartBefore,
      apartAfter,
    },
    question: direction(apartBefore, apartAfter),
    before: narrow,
    after: beside(narrow, wide, { restriction: "iii" }),
    worked: (
      <Facts
        title={t("lessons.twoMeasures")}
        headings={[t("lessons.restriction"), t("lessons.lateDishes"), t("lessons.apartDishes")]}
        rows={[
          ["i", countOf(narrow, "late_share"), apartBefore],
          ["iii", countOf(wide, "late_share"), apartAfter],
        ]}
      />
    ),
  };
}

const lesson: Lesson = {
  id: "kitchen",
  unit: 14,
  topics: ["next_step"],
  minutes: 15,
  steps: { hold, start, joint, price },
};

export const lessons = [lesson];
