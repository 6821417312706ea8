/** What is said of a network without drawing it. */
import type { Shown } from "../../../state/workspace";
import type { TaskLink } from "../../../wasm/dandori";
import { edge } from "../edge";

export type Analysis = "cpm" | "pert" | "crashing";

/** The analyses that the tasks have data for. The last is what that data was entered for. */
export function analysesOf({ reading }: Shown): Analysis[] {
  const { tasks } = edge.documentOf(reading);
  const offered: Analysis[] = ["cpm"];
  if (tasks.some(({ estimate }) => estimate)) offered.push("pert");
  if (tasks.some(({ crash_duration, crash_cost }) => (crash_duration ?? crash_cost) != null))
    offered.push("crashing");
  return offered;
}

/** A link's type and lag, unless it is the usual one. */
export const linkLabel = ({ kind, lag }: TaskLink) =>
  `${kind === "FS" ? "" : kind}${lag > 0 ? `+${lag}` : lag < 0 ? `−${-lag}` : ""}`;

/** What a task waits for, such as `A, B SS+2`. */
export const linksText = (after: TaskLink[], tasks: { name: string }[]) =>
  after.map((link) => `${tasks[link.task]?.name} ${linkLabel(link)}`.trim()).join(", ");
