/** `#experiments` lists the experiments, and `#experiments/<name>` is one of them. */
import { useEffect } from "preact/hooks";
import { warn } from "../state/notices";
import { describeModels, descriptions } from "../state/workspace";
import { Kitchen } from "./Kitchen";
import { Sweep } from "./Sweep";
import { NAMES, type Name, t } from "./words";
import "../charts/charts.css";
import "./experiments.css";

export function Page({ path }: { path: string[] }) {
  const name = NAMES.find((known) => known === path[0]);
  useEffect(() => void describeModels().catch(warn), []);
  useEffect(() => scrollTo(0, 0), [name]);
  return <main class="experiments stack">{name ? <Experiment key={name} name={name} /> : <Contents />}</main>;
}

function Contents() {
  return (
    <>
      <h1>{t("page.experiments")}</h1>
      <p>{t("experiment.lead")}</p>
      <ul class="contents">
        {NAMES.map((name) => (
          <li key={name}>
            <a class="card" href={`#experiments/${name}`}>
              <small>{t(`experiment.${name}.origin`)}</small>
              <h2>{t(`experiment.${name}.question`)}</h2>
              <p>{t(`experiment.${name}.about`)}</p>
            </a>
          </li>
        ))}
      </ul>
    </>
  );
}

function Experiment({ name }: { name: Name }) {
  return (
    <>
      <nav class="row" aria-label={t("experiment.all")}>
        {NAMES.map((other) => (
          <a key={other} href={`#experiments/${other}`} aria-current={other === name ? "page" : undefined}>
            {t(`experiment.${other}`)}
          </a>
        ))}
      </nav>
      <h1>{t(`experiment.${name}.question`)}</h1>
      <p>{t(`experiment.${name}.about`)}</p>
      {descriptions.value.length > 0 &&
        (name === "ga" || name === "sweep" ? <Sweep name={name} /> : <Kitchen name={name} />)}
    </>
  );
}
