/** `#experiments` lists the experiments, and `#experiments/<name>` is one of them. */
import { useEffect, useRef } from "preact/hooks";
import { lookUp } from "../i18n";
import { describeModels } from "../state/workspace";
import { useLoaded } from "../ui/hooks";
import { STUDIES, type Study } from "./studies";
import { t } from "./words";
import "../charts/charts.css";
import "../charts/plot.css";
import "./experiments.css";

export function Page({ path }: { path: string[] }) {
  const study = STUDIES.find(({ name }) => name === path[0]);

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

function Experiment({ name, paper, View }: Study) {
  const isDescribed = useLoaded(describeModels);
  const current = useRef<HTMLAnchorElement>(null);
  useEffect(() => current.current?.scrollIntoView({ block: "nearest", inline: "center" }), []);
  return (
    <>
      <nav class="row" aria-label={t("experiment.all")}>
        {STUDIES.map(({ name: other }) => (
          <a
            key={other}
            ref={other === name ? current : undefined}
            href={`#experiments/${other}`}
            aria-current={other === name ? "page" : undefined}
          >
            {lookUp(`experiment.${other}`)}
          </a>
        ))}
      </nav>
      <h1>{lookUp(`experiment.${name}.question`)}</h1>
      <p>
        {lookUp(`experiment.${name}.about`)}
        {paper && <small class="source">{lookUp(paper)}</small>}
      </p>
      {isDescribed && <View />}
    </>
  );
}
