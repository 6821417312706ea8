/** The links of a challenge. Their keys are stored data: see docs/developing/stored-data.md. */
import { desk } from "../engine/client";
import { preference } from "../state/preferences";
import type { Work } from "../state/storage";
import { remembered, type Valid } from "../state/workspace";

export interface Terms {
  title?: string;
  /** Made by "Try it yourself", so the solver's value may be asked for. */
  practice?: boolean;
  /** Which exercises, if it is an assignment. Only the engine reads this. */
  assignment?: unknown;
}

export const LONGEST_TITLE = 200;
export const LONGEST_NAME = 100;

/** A link may hold anything. */
export function termsOf(found: unknown): Terms {
  const { title, practice, assignment } = Object(found);
  return {
    title: typeof title === "string" ? title.slice(0, LONGEST_TITLE) : "",
    practice: practice === true,
    assignment,
  };
}

/** Those of the challenge that is open. */
export const terms = remembered("challenge", termsOf);

export const student = remembered("student", (found) =>
  typeof found === "string" ? found.slice(0, LONGEST_NAME) : "",
);

/** Only the instance and `view` go in: no result, and no settings that would find one again. */
export const fragmentOf = async ({ source }: Valid, view: { challenge: Terms; student?: string }) =>
  desk.call("encodeLink", { source: await desk.call("pinnedSource", source), settings: {}, view });

/** What the marking page has been given. */
export const pasted = {
  challenge: preference("marking.challenge"),
  replies: preference("marking.replies"),
  list: preference("marking.list"),
};

/** Has a link that was just made wait on the marking page. Marking that is under way keeps its own. */
export function noteForMarking(address: string): void {
  if (!pasted.replies.get()) pasted.challenge.set(address);
}

/** The work that a workspace has sent to the page of assignments. */
export const offered: { work?: Work } = {};

let entered: string | undefined;

export function enterPractice(fragment: string): void {
  entered = fragment;
  location.assign(fragment);
}

/** Goes back to the very work that the practice began from, where that is known. */
export function leavePractice(click: Event): void {
  if (location.hash !== entered) return;
  click.preventDefault();
  history.back();
}
