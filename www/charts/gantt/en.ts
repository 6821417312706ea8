export const gantt = {
  "gantt.pan": "Scroll through time",
};
