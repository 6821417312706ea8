import { language, t, term } from "../i18n";
import { switchLanguage } from "../i18n/language";
import icon from "../icon.svg";
import { MODELS } from "../models";
import { PAGES } from "../pages";
import { addressOf, embedded, presenting, toggleTheme } from "../room/modes";

/** `current` is the name of the open model or page. */
export function Masthead({ current }: { current: string | undefined }) {
  if (embedded) {
    const follow = (event: { currentTarget: HTMLAnchorElement }) => {
      event.currentTarget.href = addressOf(location.hash);
    };
    return (
      <header class="embedded">
        <a href={addressOf(location.hash)} target="_blank" rel="noopener" onClick={follow}>
          {t("app.openFull")} ↗
        </a>
      </header>
    );
  }
  const link = (name: string, label: string) => (
    <a key={name} href={`#${name}`} aria-current={name === current ? "page" : undefined}>
      {label}
    </a>
  );
  const other = language.value === "en" ? { lang: "ja", name: "日本語" } : { lang: "en", name: "English" };
  return (
    <header class="masthead">
      {/* biome-ignore lint/a11y/useValidAnchor: the empty fragment is the first screen's route */}
      <a class="brand" href="#">
        <img src={icon} alt="" />
        {t("app.name")}
      </a>
      <nav aria-label={t("app.models")}>
        {MODELS.map(({ name }) => link(name, term(name, "model", "name")))}
      </nav>
      <nav class="class" aria-label={t("app.class")}>
        {PAGES.map(({ name }) => link(name, t(`page.${name}`)))}
      </nav>
      <div class="tools">
        <button
          type="button"
          class="quiet present"
          aria-pressed={presenting.value}
          title={t("app.present.about")}
          onClick={() => (presenting.value = !presenting.value)}
        >
          {t("app.present")}
        </button>
        <button type="button" class="quiet" lang={other.lang} onClick={switchLanguage}>
          {other.name}
        </button>
        <button
          type="button"
          class="quiet theme"
          aria-label={t("app.theme")}
          title={t("app.theme")}
          onClick={toggleTheme}
        >
          ◐
        </button>
      </div>
    </header>
  );
}
