import type { ModelPage } from "..";
import { KitchenPicture } from "./Picture";

export const kitchen: ModelPage = {
  name: "kitchen",
  Picture: KitchenPicture,
  load: () => import("./views"),
  loadChallenge: () => import("./challenge"),
};
