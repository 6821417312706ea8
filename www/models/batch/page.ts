import type { ModelPage } from "..";
import { BatchPicture } from "./Picture";

export const batch: ModelPage = {
  name: "batch",
  Picture: BatchPicture,
  load: () => import("./views"),
  loadChallenge: () => import("./challenge"),
};
