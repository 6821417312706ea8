export const rice = {};
