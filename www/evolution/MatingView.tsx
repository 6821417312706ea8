/** One mating: the parents, the cuts, the children, and who is replaced. */
import { lookUp, number } from "../i18n";
import type { Mating, MatingStrand } from "../wasm/dandori";
import { type Allele, allelesOf } from "./alleles";
import { type Strand, Strands } from "./Strands";
import { t } from "./words";

interface Props {
  /** Its words `<model>.mating.<operator>` say what happens, or `<model>.mating.<algorithm>.<operator>` if it has those. */
  model: string;
  algorithm: string;
  mating: Mating;
  alleles: Allele[];
  /** Whether a screen reader should say each one. */
  isLive: boolean;
}

function strandOf(strand: MatingStrand, alleles: Allele[]): Strand {
  const { role, genes, cuts, links, mutated, value, fate, rank } = strand;
  const name = t(`evolution.role.${role}`, { number: strand.number ?? "" }).trim();
  const score = value === null ? t("evolution.invalid") : number(value);
  return {
    label: fate ? `${name}: ${score}` : name,
    note: fate ? t(`evolution.fate.${fate}`, { rank: (rank ?? 0) + 1 }) : undefined,
    tone: fate === "enters" ? "good" : fate === "stays" ? undefined : "bad",
    cells: genes.map((gene, place) => ({
      text: alleles[gene]?.initials ?? "",
      name: alleles[gene]?.name,
      fill: alleles[gene]?.fill,
      look: mutated.includes(place) ? "outlined" : undefined,
    })),
    cuts: cuts ?? undefined,
    links: links.length > 0 ? links : undefined,
  };
}

export function MatingView({ model, algorithm, mating, alleles: items, isLive }: Props) {
  const { operator, strands } = mating;
  const alleles = mating.alleles ? allelesOf(mating.alleles.map((name, group) => ({ name, group }))) : items;
  const isIdle = operator === "mutation" && strands.every(({ mutated }) => mutated.length === 0);
  const what = isIdle ? "mutation.idle" : operator;
  return (
    <section class="mating" aria-label={t("player.why")}>
      <p aria-live={isLive ? "polite" : "off"}>
        {lookUp(`${model}.mating.${algorithm}.${what}`, `${model}.mating.${what}`)}
      </p>
      <Strands isFitted strands={strands.map((strand) => strandOf(strand, alleles))} />
    </section>
  );
}
