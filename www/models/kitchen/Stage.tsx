/** The drawn kitchen on its card, with the key to it. */
import { type ComponentChildren, type ComponentProps, Fragment } from "preact";
import { about, t, term } from "../../i18n";
import { Term } from "../../ui/layout";
import { Scene } from "./scene/Scene";
import { STEPS } from "./service";

export function Stage({
  children,
  ...scene
}: ComponentProps<typeof Scene> & { children?: ComponentChildren }) {
  return (
    <figure class="card kitchen-stage" aria-label={t("kitchen.scene")}>
      <Scene {...scene} />
      {children}
    </figure>
  );
}

export function Key() {
  return (
    <p class="about kitchen-key">
      <span>
        {t("kitchen.key.steps")}{" "}
        {STEPS.map((step, index) => (
          <Fragment key={step}>
            {index > 0 && " → "}
            <Term about={about("kitchen", "step", step)}>{term("kitchen", "step", step)}</Term>
          </Fragment>
        ))}
      </span>
      <span>{t("kitchen.key.number")}</span>
      <span>
        <svg viewBox="-7 -7 14 14" aria-hidden="true">
          <circle r="6" />
          <path d="M-1.7 -2.8v5.6M1.7 -2.8v5.6" />
        </svg>{" "}
        <Term about={t("kitchen.key.paused.about")}>{t("kitchen.key.paused")}</Term>
      </span>
      <Term about={t("kitchen.key.pass.about")}>{t("kitchen.key.pass")}</Term>
    </p>
  );
}
