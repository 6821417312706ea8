import type { ModelPage } from "..";
import { ShopPicture } from "./Picture";

export const jobshop: ModelPage = {
  name: "jobshop",
  Picture: ShopPicture,
  load: () => import("./views"),
  loadChallenge: () => import("./challenge"),
};
