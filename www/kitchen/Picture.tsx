export const KitchenPicture = () => null;
