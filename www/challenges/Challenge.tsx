export const Challenge = () => null;
