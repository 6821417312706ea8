export const Page = (_: { path: string[] }) => null;
