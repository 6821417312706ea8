export const convergence = {
  "curve.generations": "generation",
  "curve.generations.log": "generation (log scale)",
};
