/** A population as strips of colour, one under another and best first, so that shared genes form stripes. */
import { useMemo } from "preact/hooks";
import { number } from "../i18n";
import { useSize } from "../ui/hooks";
import { Term } from "../ui/layout";
import type { Census, CensusMember, Mating } from "../wasm/dandori";
import type { Allele } from "./alleles";
import { t } from "./words";

/** In pixels. Where strips would be thinner they go in more columns, unless those would be narrower. */
const [THINNEST, NARROWEST, THICKEST] = [4, 110, 22];
/** Left of each column, for ranks and tags. */
const MARGIN = 26;
const TAG = 12;

interface Props {
  census: Census;
  alleles: Allele[];
  /** In a race, whose it is. */
  algorithm: string | undefined;
  /** Its parents and children are tagged. */
  mating: Mating | undefined;
  picked: number | undefined;
  onPick: (rank: number | undefined) => void;
}

const scoreOf = (member: CensusMember | undefined) =>
  member?.value == null ? t("evolution.invalid") : number(member.value);

function summary({ members, size, stride }: Census, algorithm: string | undefined): string {
  if (size === 0) return t("evolution.restart");
  const valid = members.filter(({ value }) => value !== null);
  const values = { size, best: scoreOf(valid[0]), worst: scoreOf(valid.at(-1)) };
  return [
    valid.length > 0 &&
      (algorithm ? t("evolution.range.of", { ...values, algorithm }) : t("evolution.range", values)),
    valid.length < members.length && t(valid.length > 0 ? "evolution.invalid.last" : "evolution.invalid.all"),
    members.length < size && t("evolution.thinned.members", { count: members.length }),
    stride > 1 && t("evolution.thinned.genes", { stride }),
  ]
    .filter(Boolean)
    .join(" · ");
}

function tagsOf(mating: Mating | undefined): Map<number, string> {
  const tags = new Map<number, string>();
  for (const { role, number, rank } of mating?.strands ?? []) {
    if (rank !== null && (role === "parent" || role === "child" || role === "newcomer"))
      tags.set(rank, t(`evolution.tag.${role}`, { number: number ?? "" }));
  }
  return tags;
}

export function Members({ census, alleles, algorithm, mating, picked, onPick }: Props) {
  const [ref, width, height] = useSize<HTMLFieldSetElement>();
  const { members } = census;
  const wanted = Math.ceil((Math.min(members.length, 100) * THINNEST) / Math.max(1, height));
  const columns = Math.max(1, Math.min(wanted, Math.floor(width / NARROWEST)));
  const rows = Math.max(1, Math.ceil(members.length / columns));
  const [across, pitch] = [width / columns, Math.min(THICKEST, (height - 2) / rows)];
  const length = across - MARGIN - 2;
  const thickness = pitch >= 6 ? pitch - 1 : pitch;
  const corner = (at: number) => [Math.floor(at / rows) * across + MARGIN, 1 + (at % rows) * pitch] as const;

  const paths = useMemo(() => {
    const byFill = new Map<string, string>();
    members.forEach(({ genes }, at) => {
      const [[x, y], cell] = [corner(at), length / genes.length];
      const rest = ` ${y.toFixed(2)}h${cell.toFixed(2)}v${thickness.toFixed(2)}h${(-cell).toFixed(2)}z`;
      genes.forEach((gene, place) => {
        const fill = alleles[gene]?.fill ?? "";
        byFill.set(fill, `${byFill.get(fill) ?? ""}M${(x + place * cell).toFixed(2)}${rest}`);
      });
    });
    return [...byFill];
  }, [members, alleles, width, height]);

  const tags = tagsOf(mating);
  // Labels keep clear of each other: tags move down, and ranks give way.
  const labels: { x: number; y: number; text: string; isTag: boolean }[] = [];
  const clashes = (x: number, y: number) =>
    labels.some((label) => label.x === x && Math.abs(label.y - y) < TAG);
  for (const isTag of [true, false]) {
    members.forEach(({ rank }, at) => {
      const [x, top] = corner(at);
      const text = isTag
        ? tags.get(rank)
        : (at % rows === 0 || at === members.length - 1) && number(rank + 1);
      let y = Math.max(TAG - 2, Math.min(height - 1, top + thickness / 2 + 4));
      const way = y > height / 2 ? -1 : 1;
      while (text && isTag && clashes(x, y)) y += way;
      if (text && !clashes(x, y)) labels.push({ x, y, text, isTag });
    });
  }

  const current = Math.max(
    0,
    members.findIndex(({ rank }) => rank === picked),
  );
  const press = (event: KeyboardEvent & { currentTarget: HTMLElement }) => {
    if (event.key === "Escape") return onPick(undefined);
    const to = { ArrowUp: current - 1, ArrowDown: current + 1, Home: 0, End: members.length - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    if (!members[to]) return;
    onPick(members[to].rank);
    event.currentTarget.querySelectorAll("button")[to]?.focus();
  };
  return (
    <div class="flock">
      <p>
        <Term about={t("evolution.population.about")}>{summary(census, algorithm)}</Term>
      </p>
      <fieldset
        ref={ref}
        class="members"
        aria-label={algorithm ? t("evolution.members.of", { algorithm }) : t("evolution.members")}
        onKeyDown={press}
      >
        {width > 0 && height > 0 && (
          <svg width={width} height={height} aria-hidden="true">
            {paths.map(([fill, d]) => (
              <path key={fill} fill={fill} d={d} />
            ))}
            {labels.map(({ x, y, text, isTag }) => (
              <text key={`${x} ${y}`} class={isTag ? "tag" : undefined} x={x - 3} y={y}>
                {text}
              </text>
            ))}
          </svg>
        )}
        {members.map((member, at) => {
          const [left, top] = corner(at);
          const name = t("evolution.member", { rank: member.rank + 1, value: scoreOf(member) });
          return (
            <button
              key={at}
              type="button"
              class={tags.has(member.rank) ? "tagged" : undefined}
              style={{ left: `${left}px`, top: `${top}px`, width: `${length}px`, height: `${pitch}px` }}
              aria-label={name}
              title={name}
              aria-pressed={member.rank === picked}
              tabIndex={at === current ? 0 : -1}
              onClick={() => onPick(member.rank === picked ? undefined : member.rank)}
            />
          );
        })}
      </fieldset>
    </div>
  );
}
