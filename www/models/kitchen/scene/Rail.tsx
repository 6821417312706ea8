/** The open tickets, each with its time left and how far its dishes have got. */
import { fill } from "../../../charts/palette";
import { fitted } from "../../../charts/text";
import { t } from "../../../i18n";
import { STEPS } from "../service";
import { clockText } from "../words";
import type { Ticket } from "./moment";

const [WIDE, NARROW, GAP] = [140, 84, 6];
/** A slip that is narrower than this has numbers and no words. */
const WORDY = 116;
const LINES = 4;
const LINE = 14.5;
/** Room for the count of tickets that do not fit. */
const OVERFLOW = 36;

export function Rail({ tickets, tick, width }: { tickets: Ticket[]; tick: number; width: number }) {
  const share = Math.floor((width - 10) / tickets.length) - GAP;
  const slip = Math.max(NARROW, Math.min(WIDE, share));
  const shown =
    share >= NARROW ? tickets : tickets.slice(0, Math.floor((width - 8 - OVERFLOW) / (NARROW + GAP)));
  return (
    <>
      {shown.map((ticket, place) => (
        <g
          key={ticket.index}
          class="moves"
          style={{ transform: `translate(${8 + place * (slip + GAP)}px, 9px)` }}
        >
          <Slip ticket={ticket} tick={tick} width={slip} />
        </g>
      ))}
      <rect class="steel" x="3" y="4" width={width - 6} height="7" rx="3.5" />
      {tickets.length === 0 && (
        <text class="faint centred" x={width / 2} y="58">
          {t("kitchen.scene.noTickets")}
        </text>
      )}
      {shown.length < tickets.length && (
        <text class="title centred" x={width - OVERFLOW / 2 - 4} y="50">
          +{tickets.length - shown.length}
        </text>
      )}
    </>
  );
}

function Slip({ ticket, tick, width }: { ticket: Ticket; tick: number; width: number }) {
  const { index, at, due, dishes } = ticket;
  const late = tick > due;
  const listed = dishes.length > LINES ? dishes.slice(0, LINES - 1) : dishes;
  const height = 32 + Math.min(LINES, dishes.length) * LINE;
  const teeth = Math.round(width / 8);
  const tooth = `l${-width / teeth / 2} 3l${-width / teeth / 2} -3`;
  const time = clockText(Math.abs(due - tick));
  const timeText = t(late ? "kitchen.scene.overdue" : "kitchen.scene.left", { time });
  return (
    <g class={late ? "slip overdue" : "slip"}>
      <path class="paper" d={`M0 0h${width}v${height}${tooth.repeat(teeth)}z`} />
      <rect x="0.5" width={width - 1} height="21" fill={fill(index)} />
      {late && <rect class="alarm" x={width * 0.36} width={width * 0.64} height="21" />}
      <text class="title" x="5" y="16">
        #{index + 1}
      </text>
      <text class="countdown" x={width - 4} y="16">
        {width >= WORDY ? timeText : `${late ? "−" : ""}${time}`}
      </text>
      <rect class="fuse" y="21" width={(width * Math.max(0, due - tick)) / (due - at)} height="3" />
      {listed.map(({ item, name, dish, step, running }, line) => (
        <g key={item} transform={`translate(5 ${37 + line * LINE})`}>
          <text>{width >= WORDY ? fitted(`${name} ${dish}`, (width - 48) / 10.5) : name}</text>
          {STEPS.map((_, pip) => (
            <circle
              key={pip}
              class={pip < step ? "pip done" : pip === step && running ? "pip running" : "pip"}
              cx={width - 41 + pip * 7.5}
              cy="-3.7"
              r="2.7"
            />
          ))}
        </g>
      ))}
      {listed.length < dishes.length && (
        <text x="5" y={37 + listed.length * LINE}>
          {t("list.more", { count: dishes.length - listed.length })}
        </text>
      )}
    </g>
  );
}
