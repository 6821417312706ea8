/** How the values of a gene are drawn. */
import { fill } from "../charts/palette";

export interface Allele {
  name: string;
  /** Short enough for a gene's box. */
  initials: string;
  fill: string;
}

/** A name's number if it has one. Or else its first letter, and where that is shared, one more that tells it apart. */
function initialsOf(names: string[]): string[] {
  const taken = new Set<string>();
  const firsts = new Map<string, number>();
  for (const [first = ""] of names) firsts.set(first, (firsts.get(first) ?? 0) + 1);
  return names.map((name) => {
    const [first = "", ...rest] = name.replace(/\s/g, "");
    const number = /\d[\d.]*$/.exec(name)?.[0];
    const [secondWord = ""] = name.split(/\s+/)[1] ?? "";
    const pairs = [...secondWord.toUpperCase(), ...rest].map((letter) => first + letter);
    const wanted = firsts.get(first) === 1 ? [first] : number ? [number, first + number] : pairs;
    const initials = wanted.find((each) => !taken.has(each)) ?? first;
    taken.add(initials);
    return initials;
  });
}

/** `group` gives the colour, as in the Gantt chart. */
export function allelesOf(items: { name: string; group: number }[]): Allele[] {
  const initials = initialsOf(items.map(({ name }) => name));
  return items.map(({ name, group }, index) => ({
    name,
    initials: initials[index] ?? "",
    fill: fill(group),
  }));
}
