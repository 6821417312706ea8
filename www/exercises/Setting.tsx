/** `#assignments`: the teacher chooses exercises, and gets one link for the class. */
import { useState } from "preact/hooks";
import { LONGEST_TITLE, noteForMarking, pasted } from "../challenges/links";
import { useKept } from "../challenges/settled";

import { desk } from "../engine/client";
import { LinkCard } from "../room/LinkCard";
import { addressOf } from "../room/modes";
import { warn } from "../state/notices";
import { TextBox } from "../ui/controls";
import { useLoaded } from "../ui/hooks";
import type { AssignmentTerms, Link } from "../wasm/dandori";
import { Handouts } from "./Handouts";
import { type Own, OwnInstance } from "./OwnInstance";
import { loadTopics } from "./Page";
import { t, topicTitle } from "./words";

const MINUTES_EACH = 10;

export function Page() {
  const topics = useLoaded(loadTopics) ?? [];
  const [title, setTitle] = useState("");
  const [chosen, setChosen] = useState<string[]>([]);
  const [own, setOwn] = useState<Own>();
  const [made, setMade] = useState<{ link: Link; address: string }>();
  const count = chosen.length + (own ? 1 : 0);
  const toggle = (topic: string) =>
    setChosen(topics.map(({ name }) => name).filter((name) => chosen.includes(name) !== (name === topic)));
  const make = async () => {
    const seed = await desk.call("freshSeed");
    const assignment: AssignmentTerms = {
      seed,
      topics: chosen,
      method: own?.method,
      vary: own?.vary || undefined,
    };
    const source = own ? await desk.call("pinnedSource", own.source) : { text: "" };
    const link = {
      source,
      settings: {},
      view: { challenge: { title: title.trim() || undefined, assignment } },
    };
    const address = addressOf(await desk.call("encodeLink", link));
    noteForMarking(address);
    setMade({ link, address });
    scrollTo(0, 0);
  };
  return (
    <main class="homework stack">
      <h1>{t("page.assignments")}</h1>
      {made && <Made {...made} onBack={() => setMade(undefined)} />}
      <div class="stack" hidden={made !== undefined}>
        <p>{t("assignments.lead")}</p>
        <fieldset class="card" aria-label={t("assignments.topics")}>
          <h2>{t("assignments.topics")}</h2>
          <div class="choices">
            {topics.map(({ name, unit }) => (
              <p key={name}>
                <label>
                  <input type="checkbox" checked={chosen.includes(name)} onChange={() => toggle(name)} />
                  <small>{unit}</small> {topicTitle(name)}
                </label>
                <a
                  href={`#exercises/${name}`}
                  target="_blank"
                  rel="noopener"
                  aria-label={t("assignments.try", { title: topicTitle(name) })}
                >
                  ↗
                </a>
              </p>
            ))}
          </div>
        </fieldset>
        <OwnInstance onChange={setOwn} />
        <div class="row naming">
          <TextBox label={t("challenge.set.name")} value={title} most={LONGEST_TITLE} onInput={setTitle} />
          <button type="button" class="primary" disabled={count === 0} onClick={() => make().catch(warn)}>
            {t("assignments.make")}
          </button>
          <span role="status" class="about">
            {count > 0
              ? t("assignments.length", { count, minutes: count * MINUTES_EACH })
              : t("assignments.empty")}
          </span>
        </div>
      </div>
      <section class="card">
        <h2>{t("assignments.limits")}</h2>
        <p>{t("assignments.limits.about")}</p>
      </section>
    </main>
  );
}

function Made({ link, address, onBack }: { link: Link; address: string; onBack: () => void }) {
  const [list, setList] = useKept(pasted.list);
  return (
    <div class="pair">
      <section class="card">
        <p>
          {t("challenge.set.done")} <a href="#marking">{t("challenge.set.marking")}</a>
        </p>
        <LinkCard link={address} />
      </section>
      <section class="card">
        <h2>{t("handouts.title")}</h2>
        <TextBox
          label={t("marking.list")}
          about={t("handouts.about")}
          rows={6}
          value={list}
          onInput={setList}
        />
        <Handouts link={link} list={list} />
        <div class="row">
          <button type="button" class="quiet" onClick={onBack}>
            {t("assignments.back")}
          </button>
        </div>
      </section>
    </div>
  );
}
