import type { ModelPage } from "..";
import { RoutesPicture, ShopPicture } from "./Picture";

export const jobshop: ModelPage = {
  name: "jobshop",
  Picture: ShopPicture,
  textbook: [{ example: "three-jobs", chapter: 4, Picture: RoutesPicture }],
  load: () => import("./views"),
  loadChallenge: () => import("./challenge"),
};
