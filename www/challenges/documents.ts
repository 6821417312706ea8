/** Valid instances as their JSON gives them: the keys that the controls read. A name may be a number. */
import type { Reading } from "../wasm/dandori";

type Name = string | number;
type OneOrMore<Entry> = Entry | Entry[];

export interface ModeDocument {
  duration?: number;
  uses?: Record<string, number>;
  crew?: Record<string, number>;
}

export interface TaskDocument extends ModeDocument {
  modes?: ModeDocument[];
  after?: OneOrMore<Name | { task: Name; type?: string; lag?: number }>;
  release?: number;
  deadline?: number;
}

interface ProjectDocument {
  tasks: TaskDocument[];
  workers?: { name: Name; skills: OneOrMore<Name> }[];
}

export const projectOf = (reading: Reading) => reading.document as unknown as ProjectDocument;

/** A project's workers, in the order of their numbers. */
export const staffOf = (reading: Reading) =>
  (projectOf(reading).workers ?? []).map(({ name, skills }) => ({
    name: String(name),
    skills: [skills ?? []].flat().map(String),
  }));
