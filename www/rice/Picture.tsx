export const RicePicture = () => null;
