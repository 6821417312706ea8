/** `#experiments` lists the experiments, and `#experiments/<name>` is one of them. */
import { useEffect } from "preact/hooks";
import { lookUp } from "../i18n";
import { warn } from "../state/notices";
import { describeModels, descriptions } from "../state/workspace";
import { STUDIES, type Study } from "./studies";
import { t } from "./words";
import "../charts/charts.css";
import "./experiments.css";

export function Page({ path }: { path: string[] }) {
  const study = STUDIES.find(({ name }) => name === path[0]);
  useEffect(() => void describeModels().catch(warn), []);
  useEffect(() => scrollTo(0, 0), [study]);
  return (
    <main class="experiments stack">{study ? <Experiment key={study.name} {...study} /> : <Contents />}</main>
  );
}

function Contents() {
  return (
    <>
      <h1>{t("page.experiments")}</h1>
      <p>{t("experiment.lead")}</p>
      <ul class="contents">
        {STUDIES.map(({ name }) => (
          <li key={name}>
            <a class="card" href={`#experiments/${name}`}>
              <small>{lookUp(`experiment.${name}.origin`)}</small>
              <h2>{lookUp(`experiment.${name}.question`)}</h2>
              <p>{lookUp(`experiment.${name}.about`)}</p>
            </a>
          </li>
        ))}
      </ul>
    </>
  );
}

function Experiment({ name, View }: Study) {
  return (
    <>
      <nav class="row" aria-label={t("experiment.all")}>
        {STUDIES.map(({ name: other }) => (
          <a key={other} href={`#experiments/${other}`} aria-current={other === name ? "page" : undefined}>
            {lookUp(`experiment.${other}`)}
          </a>
        ))}
      </nav>
      <h1>{lookUp(`experiment.${name}.question`)}</h1>
      <p>{lookUp(`experiment.${name}.about`)}</p>
      {descriptions.value.length > 0 && <View />}
    </>
  );
}
