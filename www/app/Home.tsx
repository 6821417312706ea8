import type { ComponentType } from "preact";
import { about, term } from "../i18n";
import { MODELS } from "../models";
import { PAGES } from "../pages";
import { hasWork, openBackup, risk } from "../room/keeping";
import { t } from "../room/words";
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
      <p class="lead">{t("home.lead")}</p>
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
      <ul class="for-class">
        {PAGES.map(({ name }) => (
          <li key={name}>
            <a href={`#${name}`}>{t(`page.${name}`)}</a>
            <p class="about">{t(`page.${name}.about`)}</p>
          </li>
        ))}
        <li>
          <button type="button" class="quiet backup-link" onClick={openBackup}>
            {t("backup.title")}
          </button>
          <p class="about">
            {hasWork.value && risk.value && t(`backup.risk.${risk.value}`)} {t("backup.title.about")}
          </p>
        </li>
      </ul>
      <p class="about">{t("home.private")}</p>
    </main>
  );
}
