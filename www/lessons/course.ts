/** The lessons in order, and what the student has predicted since the page was loaded. */

import { signal } from "@preact/signals";
import type { Lesson } from "./script";

const found = import.meta.glob<Lesson[]>("../models/*/lessons/index.tsx", { eager: true, import: "lessons" });

export const LESSONS = Object.values(found)
  .flat()
  .sort((a, b) => a.place - b.place);

/** A step is named as in its link: `kitchen/2`. */
export const stepId = (lesson: { id: string }, index: number) => `${lesson.id}/${index + 1}`;

/** The steps whose answer is on show. There is no guess where the student only asked to see it. */
export const attempts = signal<Record<string, { guess?: number; right?: boolean } | undefined>>({});
