export const words = {
  "challenge.start.seconds": "Start (seconds into the day's work)",
  "challenge.flush": "Flush after it",
};
