export const BatchPicture = () => null;
