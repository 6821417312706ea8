export const experiments = {
  "experiment.lead":
    "1回の実行結果は偶然かもしれません。実験では、どの設定も複数のシードで繰り返し、結果のばらつきも示します。",
  "experiment.all": "実験の一覧",
  "experiment.sweep": "自由に実験",
  "experiment.sweep.origin": "すべてのモデル",
  "experiment.sweep.question": "設定を1つ変えると何が変わるでしょうか",
  "experiment.sweep.about":
    "ほかの条件はそのままにして、解法、そのパラメータ、または問題の中の数値を1つだけ変えます。",
  "experiment.sweep.evaluations":
    "1回の実行あたりの回数です。空欄なら探索は20,000回、ほかの解法は最後まで実行します。",
  "experiment.paper": "論文の結果：",
  "experiment.or": "や",
  "experiment.quoted": "「{name}」",
  "experiment.setTo": "{factor}が{level}",
  "experiment.answer": "実験の答え",
  "experiment.answer.coming": "実行が終わると、ここに答えを表示します。",
  "experiment.answer.tooFew":
    "判断できません。すべての設定でスケジュールが見つかったシードが2つ以上必要です。",
  "experiment.answer.clear": "{best}は{other}より優れています。",
  "experiment.answer.unclear": "この実験では、{best}と{other}の優劣は判断できません。",
  "experiment.answer.scope": "条件は{scope}です。",
  "experiment.answer.figures": "{measure}は、平均で{best}対{other}、差は{gap}です",
  "experiment.answer.interval": "（95%信頼区間は{low}〜{high}、対応のあるシード{seeds}組）",
  "experiment.answer.interval.about":
    "設定どうしを同じシードで比べます。この範囲に0が入るなら、差は偶然かもしれません。設定が3つ以上のときは、最良のものが偶然選ばれる分だけ範囲を広げています。",
  "experiment.answer.ties": "ただし、{best}と{ties}の優劣は判断できません。",
  "experiment.answer.end": "。",
  "experiment.chart": "{title}のグラフです。同じ数値が表にあります。",
  "experiment.run": "実行",
  "experiment.phase.idle": "「実行」を押すと始まります。",
  "experiment.phase.running": "実行中です（{total}回中{ended}回）。",
  "experiment.phase.stopped": "{total}回中{ended}回で停止しました。",
  "experiment.phase.done": "{total}回の実行が{seconds}秒で終わりました。",
  "experiment.phase.stale": "設定が変わりました。「実行」を押すと結果を更新します。",
  "experiment.table.summary": "集計",
  "experiment.table.runs": "すべての実行",
  "experiment.model": "モデル",
  "experiment.own": "自分の問題：{title}",
  "experiment.generated": "シードごとにランダムに生成",
  "experiment.pasted": "貼り付けたテキスト",
  "experiment.pasted.about": "問題または共有リンクをここに貼り付けてください。",
  "experiment.noChance":
    "このモデルの解法は乱数を使いません。ばらつきを見るには「シードごとにランダムに生成」を選んでください。",
  "experiment.vary": "変える設定",
  "experiment.otherKey": "問題のほかのキー…",
  "experiment.key": "キー",
  "experiment.key.about": "jobs.2.due のように、キーをドットでつなぎます。",
  "experiment.values": "値",
  "experiment.values.about": "コンマで区切ります。",
  "experiment.seeds": "シードの数",
  "experiment.seeds.about": "シードは乱数の出方を決めます。どの設定もシード1、2、3…で実行します。",
  "experiment.measure": "指標",
  "experiment.nothing":
    "スケジュールが見つかった実行はありません。理由は、そのモデルの画面で問題を解くと分かります。",
  "experiment.dots": "シードによるばらつき",
  "experiment.dots.about": "点は1回の実行で、押すと開きます。縦線は平均、帯は平均±標準偏差です。",
  "experiment.dot": "シード{seed}：{value}",
  "experiment.summary.about":
    "スケジュールが見つかった実行の集計です。最良は最小値、ばらつきは標準偏差です。",
  "experiment.statistic.best": "最良",
  "experiment.statistic.mean": "平均",
  "experiment.statistic.sd": "ばらつき",
  "experiment.statistic.worst": "最悪",
  "experiment.statistic.zeros": "0の回数",
  "experiment.statistic.solved": "解あり",
  "experiment.of": "{solved}/{runs}",
  "experiment.open": "開く",
  "say.experiment.own_tickets":
    "調理の実験は、伝票と規則を自動で用意します。自分の問題や解法を試すには「自由に実験」（sweep）を使ってください。",
  "say.experiment.one_subject":
    "この実験には、問題か、生成器とそのオプションのどちらかが必要です。どちらか一方を指定してください。",
  "say.experiment.taken": "「{name}」はこの実験が設定します。指定しないでください。",
  "say.experiment.not_a_shop":
    "2つのGAはジョブショップ用ですが、これは{model}の問題です。ジョブショップを指定するか、「自由に実験」（sweep）を使ってください。",
  "say.experiment.no_values":
    "変える設定とその値が必要です。設定を選び、10, 50, 100のように値をコンマで区切って入力してください。",
  "say.experiment.too_many_values":
    "値が{count}個あり、上限の{most}個を超えています。いくつかの実験に分けてください。",
  "say.experiment.most_runs": "1つの実験の実行回数は{most}回までです。",
  "say.experiment.repeated_value": "値{value}が2回あります。1つにしてください。",
  "say.experiment.no_place":
    "問題の中に「{key}」の場所がありません。「{part}」が見つかりません。appliances.2.count のようにキーをドットでつなぎ、リストの要素は名前か1からの番号で指定してください。",
  "say.experiment.failed_at": "{levels}、シード{seed}の実行に失敗しました。",
  "say.experiment.rejected":
    "スケジュールが検証に通らなかったため、実験を停止しました：{fault}これはDandoriの不具合です。実験の設定を添えて報告してください。",
};
