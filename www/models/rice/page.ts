import type { ModelPage } from "..";
import { RicePicture } from "./Picture";

export const rice: ModelPage = {
  name: "rice",
  Picture: RicePicture,
  load: () => import("./views"),
  loadChallenge: () => import("./challenge"),
};
