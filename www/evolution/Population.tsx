/** The members of a population, and the mating that has just changed it. */
import { useMemo } from "preact/hooks";
import { Figure } from "../ui/layout";
import type { Answer, Census, GanttLayout } from "../wasm/dandori";
import { allelesOf } from "./alleles";
import { MatingView } from "./MatingView";
import { Members } from "./Members";
import { racing, speed, type Watch } from "./watching";
import { t } from "./words";

/** Matings a second. Any faster, and they would only flicker. */
const FASTEST_FOLLOWED = 5;

/** One algorithm's population. */
export interface Flock {
  algorithm: string;
  census: Census;
  member: (rank: number) => Promise<Answer | null>;
}

export interface Pick {
  flock: number;
  rank: number;
}

interface Props {
  model: string;
  /** Its items are what the genes stand for. */
  layout: GanttLayout | null;
  /** Two in a race. */
  flocks: Flock[];
  /** The algorithm that it can race against. */
  rival: string | undefined;
  watch: Watch;
  pick: Pick | undefined;
  onPick: (pick: Pick | undefined) => void;
}

export function Population({ model, layout, flocks, rival, watch, pick, onPick }: Props) {
  const alleles = useMemo(() => allelesOf(layout?.items ?? []), [layout]);
  const [own] = flocks;
  const isFollowed = !watch.playing || speed.value <= FASTEST_FOLLOWED;
  const mating = (isFollowed && own?.census.mating) || undefined;
  const isRacing = racing.value && watch.isWatching;
  const race = () => {
    racing.value = !isRacing;
    if (!isRacing) watch.restart(true);
  };
  const tools = rival && (
    <button type="button" aria-pressed={isRacing} onClick={race}>
      {t("evolution.race", { algorithm: rival })}
    </button>
  );
  return (
    <div class="evolution-population">
      <Figure title={t("evolution.population")} tools={tools}>
        <div class="evolution-panes">
          <div class="flocks">
            {flocks.map(({ algorithm, census }, flock) => (
              <Members
                key={flock}
                {...{ census, alleles }}
                algorithm={flocks.length > 1 ? algorithm : undefined}
                mating={flock === 0 ? mating : undefined}
                picked={pick?.flock === flock ? pick.rank : undefined}
                onPick={(rank) => onPick(rank === undefined ? undefined : { flock, rank })}
              />
            ))}
          </div>
          {own && mating ? (
            <MatingView {...{ model, mating, alleles }} algorithm={own.algorithm} isLive={!watch.playing} />
          ) : (
            !(watch.isWatching && isFollowed) && (
              <p class="about">{t(watch.isWatching ? "evolution.fast" : "evolution.hint")}</p>
            )
          )}
        </div>
      </Figure>
    </div>
  );
}
