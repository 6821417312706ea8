export const messages = {
  "say.batch_exercise.about":
    "オーブンは時刻0から休まずバッチを焼きます。b 個のバッチには{setup} + {unit} × b かかり、その最初の製品の納期までに終える必要があります。頂点 v(i, B) は B 回のバッチで i 個を焼いた状態で、バッチの長さは完了時刻 × 個数です。全数に至る最長路が、最も新鮮な計画です。",
  "say.batch_exercise.heading_shipment": "出荷",
  "say.batch_exercise.heading_units": "個数",
  "say.batch_exercise.most_batches": "最後の出荷に間に合うバッチ数は、最大でいくつですか。",
  "say.batch_exercise.row": "B = {batches}の次の各頂点への最長路の長さはいくつですか。",
  "say.batch_exercise.cuts": "最良の経路を逆にたどります。何個目の後で新しいバッチが始まりますか。",
  "say.batch_exercise.earliness":
    "その計画の総出荷待ち時間（各製品がバッチの完了から納期まで待つ時間の合計）はいくつですか。",
  "say.batch_exercise.rounded_up": "あと1回の段取り替えは入りません。切り捨ててください。",
  "say.batch_exercise.size_left_out":
    "それはバッチの完了時刻です。個数を掛けて、そこまでの経路の長さを足します。",
  "say.batch_exercise.late_batch": "その経路には、最初の製品の納期より後に終わるバッチがあります。",
  "say.batch_exercise.shortest_for_longest": "それは最短路です。遅いほど新鮮なので、最長路を取ります。",
  "say.batch_exercise.batch_a_shipment":
    "それは出荷ごとに1バッチの計画です。段取り替えを増やすと完了が遅くなり、より新鮮になります。",
  "say.batch_exercise.path_for_earliness": "それは経路の長さです。全製品の納期の合計から引いてください。",
  "say.batch_exercise.due_once": "納期は、その出荷の個数だけ数えます。",
};
