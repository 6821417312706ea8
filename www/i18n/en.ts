import { batch } from "../models/batch/en";
import { jobshop } from "../models/jobshop/en";
import { kitchen } from "../models/kitchen/en";
import { project } from "../models/project/en";
import { rice } from "../models/rice/en";
import { shared } from "./shared.en";

export const en = {
  ...shared,
  ...kitchen,
  ...project,
  ...rice,
  ...batch,
  ...jobshop,
};
