import type { ModelPage } from "..";
import { FlowPicture, ParallelPicture, SinglePicture } from "./Picture";

export const machines: ModelPage = {
  name: "machines",
  textbook: [
    { example: "five-jobs", chapter: 1, Picture: SinglePicture },
    { example: "lpt", chapter: 2, Picture: ParallelPicture },
    { example: "johnson", chapter: 3, Picture: FlowPicture },
  ],
  methods: {
    "machines/moore": "moore",
    "machines/interruptions": "srpt",
    "machines/branching": "branch_and_bound",
    "machines/lpt": "lpt",
    "machines/johnson": "johnson",
    "machines/neh": "neh",
    "machines/open": "lapt",
  },
  load: () => import("./views"),
  loadChallenge: () => import("./challenge"),
};
