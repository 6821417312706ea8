import { MiniGantt } from "../../charts/MiniGantt";

export const SinglePicture = () => (
  <MiniGantt
    bars={[
      [0, 0, 1, 2],
      [0, 1, 2.5, 3],
      [0, 2.5, 4.5, 4],
      [0, 4.5, 7, 0],
      [0, 7, 10, 1],
    ]}
  />
);

export const ParallelPicture = () => (
  <MiniGantt
    bars={[
      [0, 0, 4.5, 0],
      [0, 4.5, 7.2, 4],
      [0, 7.2, 10, 6],
      [1, 0, 4.5, 1],
      [1, 4.5, 7.2, 5],
      [2, 0, 3.6, 2],
      [2, 3.6, 7.2, 3],
    ]}
  />
);

export const FlowPicture = () => (
  <MiniGantt
    bars={[
      [0, 0, 1, 0],
      [0, 1, 3, 1],
      [0, 3, 6, 2],
      [1, 1, 3.5, 0],
      [1, 3.5, 6, 1],
      [1, 6, 8, 2],
      [2, 3.5, 6, 0],
      [2, 6, 8.5, 1],
      [2, 8.5, 10, 2],
    ]}
  />
);
