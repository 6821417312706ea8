/** Writes a ticket that arrives at the clock's tick. */

import { useState } from "preact/hooks";
import { t } from "../../i18n";
import { tick } from "./clock";
import { edge } from "./edge";
import { clockText } from "./words";

export function AddTicket({ menu, onAdded }: { menu: string[]; onAdded: () => void }) {
  const [dishes, setDishes] = useState<string[]>([]);
  const send = async () => {
    const at = tick.peek();
    setDishes([]);
    // At the end of the list, so that no comment in it parts from its ticket.
    await edge.edit(({ tickets }) => tickets.push({ at, dishes }));
    onAdded();
  };
  return (
    <section class="card kitchen-order" aria-label={t("kitchen.add")}>
      <div class="row">
        <strong>{t("kitchen.add.menu")}</strong>
        {menu.map((dish) => (
          <button key={dish} type="button" onClick={() => setDishes([...dishes, dish])}>
            + {dish}
          </button>
        ))}
      </div>
      <div class="row">
        <strong>{t("kitchen.add.at", { time: clockText(tick.value) })}</strong>
        {dishes.length === 0 && <span class="about">{t("kitchen.add.empty")}</span>}
        {dishes.map((dish, place) => (
          <button
            key={place}
            type="button"
            aria-label={t("kitchen.add.remove", { dish })}
            onClick={() => setDishes(dishes.toSpliced(place, 1))}
          >
            {dish} ×
          </button>
        ))}
        <button type="button" class="primary" disabled={dishes.length === 0} onClick={send}>
          {t("kitchen.add.send")}
        </button>
      </div>
    </section>
  );
}
