import type { ModelPage } from "..";
import { PathPicture, ProjectPicture } from "./Picture";

export const project: ModelPage = {
  name: "project",
  Picture: ProjectPicture,
  textbook: [{ example: "house", chapter: 5, Picture: PathPicture }],
  load: () => import("./views"),
  loadChallenge: () => import("./challenge"),
};
