/** Its buttons in the run bar. */
export const ChallengeButtons = () => null;
