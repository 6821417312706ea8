/** The transport, on the recursion. */
import { t } from "../../i18n";
import type { Actions } from "../../player/keys";
import { PACES, pace, usePlaying } from "../../player/playing";
import { Scrubber, Transport } from "../../player/Transport";
import type { BatchMap, Source } from "../../wasm/dandori";
import { go, type Move, scaleOf } from "./walk";

export function WalkBar({ source, map }: { source: Source; map: BatchMap }) {
  const [playing, setPlaying] = usePlaying(() => go(source, map, "next"));
  const { rows, end, value } = scaleOf(map);
  const move = (move: Move) => {
    setPlaying(false);
    go(source, map, move);
  };
  const actions: Actions = {
    play() {
      if (value === end) go(source, map, "next");
      setPlaying(true);
    },
    pause: () => setPlaying(false),
    previous: () => move({ to: (from) => from - 1 }),
    back: () => move("previous"),
    step: () => move("next"),
    next: () => move({ to: (from) => (from + 1) % (end + 1) }),
  };
  return (
    <Transport model="batch" actions={actions} playing={playing} speed={pace} speeds={PACES}>
      <Scrubber model="batch" value={value} end={end} marks={[rows]} onSeek={(to) => move({ to: () => to })}>
        <button type="button" onClick={() => move(0)}>
          {t("batch.walk.trace")}
        </button>
      </Scrubber>
    </Transport>
  );
}
