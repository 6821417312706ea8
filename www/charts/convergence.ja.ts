export const convergence = {
  "curve.generations": "世代",
  "curve.generations.log": "世代（対数目盛）",
};
