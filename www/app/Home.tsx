import { t, term } from "../i18n";
import { MODELS } from "../models";
import { PAGES } from "../pages";

/** The first screen: a card for each model. */
export function Home() {
  return (
    <main class="home">
      <h1>{t("home.title")}</h1>
      <p class="lead">{t("home.lead")}</p>
      <ul>
        {MODELS.map(({ name, Picture }) => (
          <li key={name}>
            <a class="card" href={`#${name}`}>
              <svg viewBox="0 0 240 140" aria-hidden="true">
                <Picture />
              </svg>
              <h2>{term(name, "model", "name")}</h2>
              <p>{term(name, "model", "story")}</p>
              <span class="go">{t("home.open")} →</span>
            </a>
          </li>
        ))}
      </ul>
      <ul class="for-class">
        {PAGES.map(({ name }) => (
          <li key={name}>
            <a href={`#${name}`}>{t(`page.${name}`)}</a>
            <p class="about">{t(`page.${name}.about`)}</p>
          </li>
        ))}
      </ul>
      <p class="about">{t("home.private")}</p>
    </main>
  );
}
