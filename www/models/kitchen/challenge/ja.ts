export const words = {
  "challenge.unfinished": "未完了",
};
