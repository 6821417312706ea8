import type { ModelPage } from "..";
import { ProjectPicture } from "./Picture";

export const project: ModelPage = {
  name: "project",
  Picture: ProjectPicture,
  load: () => import("./views"),
  loadChallenge: () => import("./challenge"),
};
