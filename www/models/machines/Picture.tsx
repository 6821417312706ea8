import { MiniGantt } from "../../charts/MiniGantt";

export const SinglePicture = () => (
  <MiniGantt
    lanes={[
      [
        [0, 1, 2],
        [1, 2.5, 3],
        [2.5, 4.5, 4],
        [4.5, 7, 0],
        [7, 10, 1],
      ],
    ]}
  />
);

export const ParallelPicture = () => (
  <MiniGantt
    lanes={[
      [
        [0, 4.5, 0],
        [4.5, 7.2, 4],
        [7.2, 10, 6],
      ],
      [
        [0, 4.5, 1],
        [4.5, 7.2, 5],
      ],
      [
        [0, 3.6, 2],
        [3.6, 7.2, 3],
      ],
    ]}
  />
);

export const FlowPicture = () => (
  <MiniGantt
    lanes={[
      [
        [0, 1, 0],
        [1, 3, 1],
        [3, 6, 2],
      ],
      [
        [1, 3.5, 0],
        [3.5, 6, 1],
        [6, 8, 2],
      ],
      [
        [3.5, 6, 0],
        [6, 8.5, 1],
        [8.5, 10, 2],
      ],
    ]}
  />
);
