/** The transport of a genetic algorithm's run. */
import { Scrubber, Transport } from "../player/Transport";
import type { RunRecord } from "../wasm/dandori";
import { FULL_SPEED, SPEEDS, speed, type Watch } from "./watching";
import { t } from "./words";

/** The scrubber's scale is logarithmic, since most happens early. */
const NOTCHES = 1000;

const speedName = (count: number) =>
  count === FULL_SPEED ? t("evolution.speed.full") : t("evolution.speed", { count });

export function Controls({ watch, run }: { watch: Watch; run: RunRecord }) {
  const frame = watch.moment?.own.frame;
  const end = Math.max(2, run.evaluations, frame?.evaluations ?? 0);
  const at = watch.isWatching ? Math.max(1, watch.heading ?? frame?.evaluations ?? 1) : end;
  return (
    <Transport
      model="evolution"
      actions={watch.actions}
      playing={watch.playing}
      speed={speed}
      speeds={SPEEDS}
      speedName={speedName}
    >
      <Scrubber
        model="evolution"
        value={Math.round((NOTCHES * Math.log(at)) / Math.log(end))}
        end={NOTCHES}
        onSeek={(notch) => watch.seek(Math.round(end ** (notch / NOTCHES)))}
      >
        {watch.isWatching && (
          <>
            <span class="count">
              {frame?.generation
                ? t("evolution.generation", { generation: frame.generation })
                : t("evolution.founding")}
            </span>
            <button type="button" class="quiet" onClick={watch.leave}>
              {t("evolution.leave")}
            </button>
          </>
        )}
      </Scrubber>
    </Transport>
  );
}
