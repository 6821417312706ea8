/** The lessons in order, and what the student has predicted since the page was loaded. */
import { signal } from "@preact/signals";
import { batch } from "./steps/batch";
import { gantt } from "./steps/gantt";
import { jobshop } from "./steps/jobshop";
import { kitchen } from "./steps/kitchen";
import { project } from "./steps/project";
import { rice } from "./steps/rice";

export const LESSONS = [gantt, kitchen, project, rice, batch, jobshop];

/** A step is named as in its link: `kitchen/2`. */
export const stepId = (lesson: { id: string }, index: number) => `${lesson.id}/${index + 1}`;

/** The steps whose answer is on show. There is no guess where the student only asked to see it. */
export const attempts = signal<Record<string, { guess?: number; right?: boolean } | undefined>>({});
