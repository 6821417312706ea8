import { useState } from "preact/hooks";
import { about, number, t, term } from "../i18n";
import { Term } from "../ui/layout";

interface Props {
  model: string;
  metrics: Record<string, number>;
  /** Each measure's formula in symbols and in numbers. That of the one pointed at is shown. */
  formulas?: Record<string, string[]>;
  /** What to show each measure's change from. */
  before?: Record<string, number>;
}

/** A result's metrics, each with its explanation. */
export function Measures({ model, metrics, formulas, before }: Props) {
  const [pointed, setPointed] = useState<string>();
  const point = (key: string) => formulas && (() => setPointed(key));
  const change = (key: string, value: number) => {
    const by = Math.round((value - (before?.[key] ?? value)) * 1000) / 1000;
    return by !== 0 && <small>{`${by > 0 ? "+" : "−"}${number(Math.abs(by))}`} </small>;
  };
  const formula = pointed && formulas?.[pointed];
  const value = metrics[pointed ?? ""];
  return (
    <section class="card">
      <h2>{t("answer.measures")}</h2>
      {formulas && (
        <p class="formula" aria-live="polite">
          {formula && value !== undefined
            ? [term(model, "metric", pointed), ...formula, number(value)].join(" = ")
            : t("answer.formula")}
        </p>
      )}
      <dl class="measures">
        {Object.entries(metrics).map(([key, value]) => (
          <div
            key={key}
            class={key === pointed ? "pointed" : undefined}
            onPointerEnter={point(key)}
            onFocusIn={point(key)}
          >
            <dt>
              <Term about={about(model, "metric", key)}>{term(model, "metric", key)}</Term>
            </dt>
            <dd>
              {change(key, value)}
              {number(value)}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
