/** The page's list of models. A new one adds its entry here, and its words to i18n/en.ts. */
import type { ComponentType } from "preact";
import type { Shown } from "../state/workspace";
import type { Reading } from "../wasm/dandori";
import { BatchPicture } from "./batch/Picture";
import { ShopPicture } from "./jobshop/Picture";
import { KitchenPicture } from "./kitchen/Picture";
import { ProjectPicture } from "./project/Picture";
import { RicePicture } from "./rice/Picture";

export interface ModelViews {
  /** Controls that edit the instance's text. */
  Knobs: ComponentType<{ reading: Reading }>;
  /** Everything under the answer's sentence. It is drawn only when there is a schedule. */
  Answer: ComponentType<{ shown: Shown }>;
  /** The model's CSV tables, besides `schedule` and `metrics`. */
  tables?: (shown: Shown) => string[];
  /** For a model that answers in one go: it is solved again as its text is typed, and has no search to steer. */
  instant?: boolean;
}

export interface ModelPage {
  name: string;
  Picture: ComponentType;
  load: () => Promise<{ views: ModelViews }>;
}

export const MODELS: ModelPage[] = [
  { name: "kitchen", Picture: KitchenPicture, load: () => import("./kitchen/views") },
  { name: "project", Picture: ProjectPicture, load: () => import("./project/views") },
  { name: "rice", Picture: RicePicture, load: () => import("./rice/views") },
  { name: "batch", Picture: BatchPicture, load: () => import("./batch/views") },
  { name: "jobshop", Picture: ShopPicture, load: () => import("./jobshop/views") },
];

export const findModel = (name: string) => MODELS.find((model) => model.name === name);
