import { about, number, t, term } from "../i18n";

/** A result's metrics, each with its explanation. */
export function Measures({ model, metrics }: { model: string; metrics: Record<string, number> }) {
  return (
    <section class="card">
      <h2>{t("answer.measures")}</h2>
      <dl class="measures">
        {Object.entries(metrics).map(([key, value]) => (
          <div key={key}>
            <dt>{term(model, "metric", key)}</dt>
            <dd class="value">{number(value)}</dd>
            <dd class="about">{about(model, "metric", key)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
