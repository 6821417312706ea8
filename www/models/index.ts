/** The page's list of models. A new one adds its entry here, and its name to en.ts and ja.ts beside it. */
import type { ComponentType } from "preact";
import { exampleIdOf } from "../state/examples";
import type { Shown, Valid } from "../state/workspace";
import type { Reading } from "../wasm/dandori";
import { batch } from "./batch/page";
import { jobshop } from "./jobshop/page";
import { kitchen } from "./kitchen/page";
import { machines } from "./machines/page";
import { project } from "./project/page";
import { rice } from "./rice/page";

export interface ModelViews {
  /** Controls that edit the instance's text. */
  Knobs: ComponentType<{ reading: Reading }>;
  /** Everything under the answer's sentence. It is drawn only when there is a schedule. */
  Answer: ComponentType<{ shown: Shown }>;
  /** What is drawn instead when there is none, such as the steps of a rule that failed. */
  NoSchedule?: ComponentType<{ shown: Shown }>;
  /** The model's CSV tables, besides `schedule` and `metrics`. */
  tables?: (shown: Shown) => string[];
  /** For a model that answers in one go, and so has no search to steer. */
  instant?: boolean;
}

/** A card of the first screen that opens an example. Its words are `<model>.card.<example>` and its `.about`. */
export interface TextbookCard {
  /** Without the model's name. */
  example: string;
  /** Its place in a course. */
  chapter: number;
  Picture: ComponentType;
}

export interface ModelPage {
  name: string;
  /** For the card of a paper's workplace. */
  Picture?: ComponentType;
  textbook?: TextbookCard[];
  /** The algorithm that an example is there to show, by the example's id. */
  methods?: Record<string, string>;
  /** Examples that are no longer offered. Their links and addresses still open. */
  retired?: string[];
  load: () => Promise<{ views: ModelViews }>;
  /** The screen on which a student makes a schedule by hand. */
  loadChallenge: () => Promise<{ ManualMode: ComponentType<{ instance: Valid }> }>;
}

/** The keys of the words that are fetched with a model. */
export type ModelKey =
  | keyof typeof import("./machines/en").machines
  | keyof typeof import("./kitchen/en").kitchen
  | keyof typeof import("./project/en").project
  | keyof typeof import("./rice/en").rice
  | keyof typeof import("./batch/en").batch
  | keyof typeof import("./jobshop/en").jobshop;

export const MODELS = [machines, kitchen, project, rice, batch, jobshop];

export const findModel = (name: string) => MODELS.find((model) => model.name === name);

export const isOffered = (model: string, example: string) => !findModel(model)?.retired?.includes(example);

/** The algorithm that a piece of work is there to show, if it is an example that has one. */
export const methodShownBy = ({ model, id }: { model: string; id: string }) =>
  findModel(model)?.methods?.[exampleIdOf(id)];
