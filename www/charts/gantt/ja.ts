export const gantt = {
  "gantt.pan": "時間をスクロール",
};
