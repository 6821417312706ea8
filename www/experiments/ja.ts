export const experiments = {
  "experiment.lead":
    "1回の実行結果は偶然かもしれません。実験では、どの設定も複数のシードで繰り返し、結果のばらつきも示します。",
  "experiment.all": "実験の一覧",
  "experiment.start-rules": "加熱開始ルール",
  "experiment.start-rules.origin": "調理の論文・実験1",
  "experiment.start-rules.question": "料理はいつコンロにかけるべきでしょうか",
  "experiment.start-rules.about": "3つの加熱開始ルールのすべての組合せを、同じ伝票で試します。",
  "experiment.start-rules.paper": "提供時間ではルールcがわずかに優れ、同時提供ではルールaとbが優れています。",
  "experiment.start-rules.key":
    "ルールaは伝票内の加熱終了時刻を、bは処理完了時刻をそろえ、cは待機時間だけ待ちます。ペアタイプは、伝票内で最も長い料理と同時作業できる手作業の範囲で、1はすべて、2は一部、3はなしです。",
  "experiment.microwaves": "電子レンジの台数",
  "experiment.microwaves.origin": "調理の論文・実験2",
  "experiment.microwaves.question": "電子レンジを増やすと良くなるでしょうか",
  "experiment.microwaves.about":
    "電子レンジを1台から4台まで増やし、後の伝票の料理を先に準備することへの3つの制限と組み合わせます。",
  "experiment.microwaves.paper":
    "2台目の効果が最も大きい一方、台数を増やすとコンロの料理が遅れることがあります。提供時間では制限iiiが、同時提供では制限iが優れています。",
  "experiment.microwaves.key":
    "制限iでは、準備工程の同時作業に後の伝票の料理を含めません。iiでは電子レンジの料理を、iiiではどの料理も、5組先の伝票まで含められます。",
  "experiment.microwave-size": "大1台と小2台",
  "experiment.microwave-size.origin": "調理の論文・実験3",
  "experiment.microwave-size.question": "電子レンジは大1台と小2台のどちらが良いでしょうか",
  "experiment.microwave-size.about":
    "どちらも2料理まで加熱できます。電子レンジを使う注文の割合を増やしながら比べます。",
  "experiment.microwave-size.paper":
    "電子レンジの料理が40%を超えると小2台が大幅に速くなりますが、90%を超えると同時提供不可が増えます。",
  "experiment.microwave-size.key":
    "大型は2料理を同時に加熱できますが、一緒に入れる必要があり、時間も長くなります。小型は1台で1料理を加熱します。",
  "experiment.ga": "2つのGA",
  "experiment.ga.origin": "ジョブショップの論文",
  "experiment.ga.question": "論文のGAは従来のGAより優れているでしょうか",
  "experiment.ga.about":
    "従来手法のogaと提案手法のpgaを、好きなジョブショップで、多数のシードについて比べます。",
  "experiment.ga.paper":
    "熟練度のある6つの問題で、pgaの納期遅れ時間合計の最良値はoga以下で、0に達する回数も多くなっています。",
  "experiment.ga.evaluations":
    "1回の実行あたりの回数です。論文は100万回×50シードで、空欄なら100万回になります。",
  "experiment.sweep": "自由に実験",
  "experiment.sweep.origin": "すべてのモデル",
  "experiment.sweep.question": "設定を1つ変えると何が変わるでしょうか",
  "experiment.sweep.about":
    "ほかの条件はそのままにして、解法、そのパラメータ、または問題の中の数値を1つだけ変えます。",
  "experiment.sweep.evaluations":
    "1回の実行あたりの回数です。空欄なら探索は20,000回、ほかの解法は最後まで実行します。",
  "experiment.paper": "論文の結果：",
  "experiment.ours": "工程の処理時間と伝票は独自のものなので、数値ではなく傾向を比べてください。",
  "experiment.busy": "調理者を手一杯にする",
  "experiment.busy.about":
    "{hours}時間で{dishes}品を作ります。台数を増やしたときの、コンロの超過料理数に注目してください。",
  "experiment.change": "伝票と厨房を変える",
  "experiment.sets": "注文データの数",
  "experiment.sets.about": "注文データは、シードごとにランダムに作った伝票の集まりです。",
  "experiment.dishes.about": "空欄なら論文と同じ109品、156品、212品です。",
  "experiment.set": "注文データ",
  "experiment.set.mean": "すべての平均",
  "experiment.set.one": "データ{seed}",
  "experiment.reading":
    "小さいほど良く、★は最小値、色が濃いほど悪い値です。±と縦線は注文データ間の標準偏差です。セルを押すと、平均に最も近い実行を厨房で見られます。",
  "experiment.reading.one":
    "小さいほど良く、★は最小値、色が濃いほど悪い値です。セルを押すと、その実行を厨房で見られます。",
  "experiment.unit": "時間は提供制限時間に対する比率です。",
  "experiment.opened":
    "選んだセルの注文データ{seed}です。{measure}は{value}です。ブラウザの「戻る」で表に戻れます。",
  "experiment.factor.dishes": "注文料理数",
  "experiment.factor.menu": "料理の種類",
  "experiment.factor.type1": "タイプ1",
  "experiment.factor.type2": "タイプ2",
  "experiment.factor.type3": "タイプ3",
  "experiment.factor.microwaves": "台数",
  "experiment.factor.restriction": "制限",
  "experiment.factor.microwave_share": "レンジの割合",
  "experiment.factor.size": "電子レンジ",
  "experiment.level.one-large": "大1台",
  "experiment.level.two-small": "小2台",
  "experiment.legend": "{factor}：",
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
  "experiment.values.about": "カンマで区切ります。",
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
  "experiment.open.about": "この実行を厨房で見る",
  "kitchen.metric.late_stove": "コンロの超過料理数",
  "kitchen.metric.late_stove.about": "超過料理のうち、コンロで加熱した料理の数です。",
  "kitchen.metric.late_microwave": "電子レンジの超過料理数",
  "kitchen.metric.late_microwave.about": "超過料理のうち、電子レンジで加熱した料理の数です。",
  "say.experiment.own_tickets":
    "調理の実験は、伝票とルールを自動で用意します。自分の問題や解法を試すには「自由に実験」（sweep）を使ってください。",
  "say.experiment.one_subject":
    "この実験には、問題か、生成器とそのオプションのどちらかが必要です。どちらか一方を指定してください。",
  "say.experiment.taken": "「{name}」はこの実験が設定します。指定しないでください。",
  "say.experiment.not_a_shop":
    "2つのGAはジョブショップ用ですが、これは{model}の問題です。ジョブショップを指定するか、「自由に実験」（sweep）を使ってください。",
  "say.experiment.no_values":
    "変える設定とその値が必要です。設定を選び、10, 50, 100 のように値をカンマで区切って入力してください。",
  "say.experiment.too_many_values":
    "値が{count}個あり、上限の{most}個を超えています。いくつかの実験に分けてください。",
  "say.experiment.most_runs": "1 つの実験の実行回数は {most} 回までです。",
  "say.experiment.repeated_value": "値 {value} が2回あります。1つにしてください。",
  "say.experiment.no_place":
    "問題の中に「{key}」の場所がありません。「{part}」が見つかりません。appliances.2.count のようにキーをドットでつなぎ、リストの要素は名前か1からの番号で指定してください。",
  "say.experiment.failed_at": "{levels}、シード{seed}の実行に失敗しました。",
  "say.experiment.rejected":
    "スケジュールが検証に通らなかったため、実験を停止しました：{fault} これはDandoriの不具合です。実験の設定を添えて報告してください。",
};
