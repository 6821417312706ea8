import type { ComponentType } from "preact";
import { about, t, term } from "../i18n";
import { MODELS } from "../models";
import { PAGES } from "../pages";
import { hasWork, openBackup, risk } from "../room/keeping";
import "../room/room.css";

const TEXTBOOK = MODELS.flatMap(({ name, textbook = [] }) =>
  textbook.map((card) => ({ ...card, model: name })),
).sort((a, b) => a.chapter - b.chapter);

function Card({
  route,
  title,
  story,
  Picture,
}: {
  route: string;
  title: string;
  story?: string;
  Picture: ComponentType;
}) {
  return (
    <li>
      <a class="card" href={`#${route}`}>
        <svg viewBox="0 0 240 140" aria-hidden="true">
          <Picture />
        </svg>
        <h3>{title}</h3>
        <p>{story}</p>
      </a>
    </li>
  );
}

/** The first screen: the textbook's problems, and the papers' workplaces. */
export function Home() {
  return (
    <main class="home">
      <h1>{t("home.title")}</h1>
      <p class="lead">
        {t("home.lead")}{" "}
        <a href="#course" title={t("page.course.about")}>
          {t("home.start")} →
        </a>
      </p>
      <h2>{t("home.textbook")}</h2>
      <ul class="textbook">
        {TEXTBOOK.map(({ model, example, Picture }) => (
          <Card
            key={example}
            route={`${model}/${example}`}
            title={term(model, "card", example)}
            story={about(model, "card", example)}
            Picture={Picture}
          />
        ))}
      </ul>
      <h2>{t("home.papers")}</h2>
      <ul>
        {MODELS.map(
          ({ name, Picture }) =>
            Picture && (
              <Card
                key={name}
                route={name}
                title={term(name, "model", "name")}
                story={term(name, "model", "story")}
                Picture={Picture}
              />
            ),
        )}
      </ul>
      <p class="for-class row">
        {PAGES.slice(1).map(({ name }) => (
          <a key={name} href={`#${name}`} title={t(`page.${name}.about`)}>
            {t(`page.${name}`)}
          </a>
        ))}
        <button type="button" class="quiet backup-link" title={t("backup.title.about")} onClick={openBackup}>
          {t("backup.title")}
        </button>
      </p>
      {hasWork.value && risk.value && <p class="about">{t(`backup.risk.${risk.value}`)}</p>}
      <p class="about">{t("home.private")}</p>
    </main>
  );
}
