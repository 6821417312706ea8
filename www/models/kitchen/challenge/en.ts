export const words = {
  "challenge.unfinished": "Not finished",
};
