/** Fitting text into a drawing. */

/** How much wider bold text is. */
export const BOLD = 1.16;

/** Roughly how wide a text is, in ems, without asking the browser to lay it out. */
export function ems(text: string): number {
  let width = 0;
  for (const character of text)
    width += character < "\u1100" ? (/[A-Z\dmw]/.test(character) ? 0.68 : 0.56) : 1.05;
  return width;
}

/** As much of `text` as fits in `room` ems. Empty if too little would. */
export function fitted(text: string, room: number): string {
  if (ems(text) <= room) return text;
  const characters = [...text].slice(0, Math.ceil(room * 2));
  while (characters.length > 0 && ems(characters.join("")) + 0.9 > room) characters.pop();
  return characters.length >= 2 ? `${characters.join("")}…` : "";
}
