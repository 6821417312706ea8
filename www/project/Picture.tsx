export const ProjectPicture = () => null;
