/** Apart from the rest, since the run bar needs them at once. */
export const button = {
  "challenge.button": "Challenge",
  "challenge.button.about": "Try it yourself, or set it for a class",
};
