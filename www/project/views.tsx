import type { ModelViews } from "../models";

export const views: ModelViews = { Knobs: () => null, Answer: () => null };
