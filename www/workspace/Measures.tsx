import { about, number, t, term } from "../i18n";
import { Term } from "../ui/layout";

/** A result's metrics, each with its explanation. */
export function Measures({ model, metrics }: { model: string; metrics: Record<string, number> }) {
  return (
    <section class="card">
      <h2>{t("answer.measures")}</h2>
      <dl class="measures">
        {Object.entries(metrics).map(([key, value]) => (
          <div key={key}>
            <dt>
              <Term about={about(model, "metric", key)}>{term(model, "metric", key)}</Term>
            </dt>
            <dd>{number(value)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
