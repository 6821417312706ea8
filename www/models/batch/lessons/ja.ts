export const words = {
  "lessons.batch.title": "バッチ：パン工房",
  "lessons.batch.about":
    "目的に応じてバッチの大きさを決め、計画が存在しない場合を見分けられるようになります。",
  "lessons.batch.timing":
    "後のステップでも使うので、ステップ1で2本の階段を板書してください。ステップ4は宿題にも向いています。",
  "lessons.batch.mistakes":
    "バッチ全体が終わる前に、天板を完成と数える。最初のバッチの段取り時間を忘れる。累計ではなく、配送車ごとの数量だけを確かめる。",
  "lessons.batch.fresh.title": "いちばん新鮮なパン",
  "lessons.batch.fresh.text":
    "1台のオーブンで、時刻0から休まずにバッチ単位でパンを焼きます。天板はバッチの終了時にまとめて焼き上がり、配送車を待ちます。この待ち時間の合計（総出荷待ち時間）を最小にします。バッチを増やすほど焼き上がりは遅く、新鮮になりますが、配送車に遅れてはいけません。",
  "lessons.batch.fresh.ask":
    "最初の配送車は{due}分に{quantity}枚を積みます。最良の計画では、それまでにバッチをいくつ終えますか。",
  "lessons.batch.fresh.why":
    "{quantity}枚に{unit}分ずつかかり、{due}分の残りの時間で、{setup}分の段取り替えを何回できるかが決まります。この計画では{answer}回です。全体のバッチは{sizes}枚で、総出荷待ち時間は{earliness}です。これは2本の階段の間の面積にあたります。",
  "lessons.batch.goal.title": "目的を変える",
  "lessons.batch.goal.text":
    "最も新鮮な計画のバッチは{batches}個です。今度は、どの天板もできるだけ早く焼き上げたいとします。このときの指標は、各天板の完了時刻の合計（滞留時間）です。",
  "lessons.batch.goal.ask": "最良の計画のバッチ数は、今と比べてどうなりますか。",
  "lessons.batch.goal.why":
    "バッチは{sizes}枚になります。滞留時間は{flowBefore}から{flowAfter}に、総出荷待ち時間は{earlyBefore}から{earlyAfter}に変わります。段取り替えはその後の天板をすべて遅らせるので、一方の目的には有利で、もう一方には不利です。「最良」は、目的を決めて初めて意味を持ちます。",
  "lessons.batch.idle.title": "オーブンを休ませる",
  "lessons.batch.idle.text":
    "新鮮さの話に戻ります。これまではオーブンを休ませられなかったので、遅く焼くには段取り替えを増やすしかなく、総出荷待ち時間の最小値は{before}でした。今度は、どのバッチの前でも待てるものとします。",
  "lessons.batch.idle.ask": "総出荷待ち時間の最小値はいくつになりますか。",
  "lessons.batch.idle.why":
    "バッチは{sizes}枚で、オーブンは合計{idle}分休みます。配送車の出発と同時に焼き上がる天板には、待ち時間がありません。モデルの前提1つが、解き方の工夫より大きく効くこともあります。",
  "lessons.batch.limit.title": "計画が存在しないとき",
  "lessons.batch.limit.text":
    "オーブンが古くなり、{setup}分だった段取り時間がだんだん長くなってきました。いずれ、どんな計画でも配送車に間に合わなくなります。各配送車の分を最も早く焼く方法を考えてみましょう。",
  "lessons.batch.limit.ask": "計画が存在する段取り時間は、最長で何分ですか（整数）。",
  "lessons.batch.limit.why":
    "{answer}分なら、{sizes}枚のバッチで間に合います。{over}分では不可能であることをエンジンが証明します。「{reason}」このような問題を実行不可能といいます。",
  "lessons.vans": "配送車の一覧",
  "lessons.vans.about": "1バッチには段取り替えに{setup}分、さらに天板1枚につき{unit}分かかります。",
  "lessons.van": "配送車",
  "lessons.leaves": "出発時刻（分）",
  "lessons.trays": "天板数",
  "lessons.twoGoals": "目的ごとの最良の計画",
  "lessons.backToBack": "休まず続けて焼く",
  "lessons.mayWait": "オーブンを休ませてよい",
};
