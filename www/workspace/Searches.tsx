import { History } from "./History";
import { KeptRuns } from "./KeptRuns";

/** The search's history beside the runs that are kept. */
export const Searches = ({ suggested }: { suggested: string[] }) => (
  <div class="pair">
    <History />
    <KeptRuns suggested={suggested} />
  </div>
);
