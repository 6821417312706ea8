import type { ModelPage } from "..";
import methods from "./methods.json";
import { RoutesPicture, ShopPicture } from "./Picture";

export const jobshop: ModelPage = {
  name: "jobshop",
  Picture: ShopPicture,
  textbook: [{ example: "three-jobs", chapter: 4, Picture: RoutesPicture }],
  methods,
  load: () => import("./views"),
  loadChallenge: () => import("./challenge"),
};
