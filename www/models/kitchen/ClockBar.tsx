/** The transport, on the kitchen's clock. */
import { useMemo } from "preact/hooks";
import { t } from "../../i18n";
import { Scrubber, Transport } from "../../player/Transport";
import type { KitchenDetails } from "../../wasm/dandori";
import { pause, play, playing, SPEEDS, seek, speed, tick, useEnd } from "./clock";
import { clockText } from "./words";

interface Props {
  /** Every service on show. The timeline marks the tickets of the first. */
  services: KitchenDetails[];
  end: number;
}

export function ClockBar({ services, end }: Props) {
  useEnd(end);
  const decisions = () => services.flatMap(({ decisions }) => decisions);
  const actions = {
    previous: () => seek(decisions().reduce((best, at) => (at < tick.peek() && at > best ? at : best), 0)),
    back: () => seek(tick.peek() - 1),
    play,
    pause,
    step: () => seek(tick.peek() + 1),
    next: () => seek(decisions().reduce((best, at) => (at > tick.peek() && at < best ? at : best), end)),
  };
  return (
    <Transport model="kitchen" actions={actions} playing={playing.value} speed={speed} speeds={SPEEDS}>
      <Timeline tickets={services[0]?.tickets ?? []} end={end} />
    </Transport>
  );
}

function Timeline({ tickets, end }: { tickets: KitchenDetails["tickets"]; end: number }) {
  const marks = useMemo(() => tickets.map(({ at }) => at), [tickets]);
  const now = Math.min(tick.value, end);
  return (
    <Scrubber model="kitchen" value={now} end={end} marks={marks} onSeek={seek}>
      <span class="time" role="timer">
        <strong>{clockText(now)}</strong> <small>{t("kitchen.clock.tick", { tick: String(now) })}</small>
      </span>
    </Scrubber>
  );
}
