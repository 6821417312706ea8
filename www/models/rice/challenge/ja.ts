export const words = {
  "challenge.start.seconds": "開始（始業からの秒数）",
  "challenge.flush": "この後のサニテーション",
};
