export const jobshop = {
  "example.jobshop/workshop": "家具工房（シフトと熟練度）",
  "example.jobshop/three-jobs": "手で解ける3つのジョブ",
  "example.jobshop/rush-orders": "印刷所（急ぎの注文）",
  "example.jobshop/ten-by-ten": "定番：10ジョブ10機械",
  "example.jobshop/worth-waiting": "待つと得をする例（アクティブスケジュール）",
  "example.jobshop/four-parts": "4つの部品（グラフとボトルネック）",
  "jobshop.layout.orlib": "OR-Library 形式のジョブショップ",
  "jobshop.layout.taillard": "Taillard 形式のジョブショップ",

  "jobshop.algorithm.auto.about":
    "論文の遺伝的アルゴリズムで作った子を、クリティカルブロック上の局所探索で改善します。",
  "jobshop.algorithm.pga": "論文の遺伝的アルゴリズム",
  "jobshop.algorithm.pga.about": "スケジュールの集団を育て、納期遅れと作業量を手がかりに交叉します。",
  "jobshop.algorithm.oga": "従来の遺伝的アルゴリズム",
  "jobshop.algorithm.oga.about": "論文の比較対象です。ランダムな初期集団と、単純な交叉を使います。",
  "jobshop.algorithm.fifo": "先着順",
  "jobshop.algorithm.fifo.about": "空いた機械は、最も長く待っているジョブを選びます。",
  "jobshop.algorithm.slack": "余裕の少ない順",
  "jobshop.algorithm.slack.about": "空いた機械は、納期までの余裕が最も少ないジョブを選びます。",
  "jobshop.algorithm.mwkr": "残り作業の多い順",
  "jobshop.algorithm.mwkr.about": "空いた機械は、残りの作業が最も多いジョブを選びます。",
  "jobshop.algorithm.giffler_thompson": "Giffler–Thompson 法",
  "jobshop.algorithm.giffler_thompson.about":
    "競合しそうなジョブから優先規則で選ぶので、機械がジョブを待つこともあります。ほかを遅らせずに早められる作業がない、アクティブスケジュールを作ります。",
  "jobshop.algorithm.shifting_bottleneck": "シフティングボトルネック法",
  "jobshop.algorithm.shifting_bottleneck.about": "全体を最も遅らせる機械から、1台ずつ順序を決めます。",
  "jobshop.algorithm.tabu": "タブー探索（TS）",
  "jobshop.algorithm.tabu.about":
    "悪化しても最良のクリティカルな矢印を反転し、直近の移動の取り消しを禁じます。",

  "jobshop.parameter.rule": "優先規則",
  "jobshop.parameter.tenure": "タブーシフト",
  "jobshop.parameter.tenure.about": "取り消しを禁じる直近の移動の数です。",
  "jobshop.parameter.iterations": "移動の回数",
  "jobshop.option.mwkr": "MWKR",
  "jobshop.option.spt": "SPT",
  "jobshop.option.lpt": "LPT",
  "jobshop.option.fifo": "FIFO",
  "jobshop.option.edd": "EDD",
  "jobshop.option.slack": "SLACK",
  "jobshop.option.atc": "ATC",
  "jobshop.option.wspt": "WSPT",
  "jobshop.option.cr": "CR",
  "jobshop.parameter.crossover": "交叉確率",
  "jobshop.parameter.crossover.about": "2つのスケジュールを混ぜて子を作る頻度です。",
  "jobshop.parameter.mutation": "突然変異確率",
  "jobshop.parameter.mutation.about": "ある作業を、それを待たせた作業の前へ移す頻度です。",
  "jobshop.parameter.machine_seed": "Taillard の機械シード",
  "jobshop.parameter.due_factor": "納期係数",
  "jobshop.parameter.due_factor.about":
    "ジョブの作業時間合計のこの倍数が納期です。0なら納期なし、作業者がいれば1.3です。",
  "jobshop.parameter.weights": "重み",
  "jobshop.parameter.workforce": "作業者",
  "jobshop.parameter.teams": "班数",
  "jobshop.parameter.zero_share": "熟練度0の割合",
  "jobshop.parameter.zero_share.about": "熟練度0の機械は、その作業者には操作できません。",
  "jobshop.parameter.zeros": "熟練度0の配り方",
  "jobshop.option.auto": "既定（なし）",
  "jobshop.option.none": "なし",
  "jobshop.option.4-2-1": "4・2・1",
  "jobshop.option.classes": "階級型熟練度",
  "jobshop.option.uniform": "一様熟練度型",
  "jobshop.option.varied": "多様熟練度型",
  "jobshop.option.random": "ランダム",
  "jobshop.option.by_class": "経験が浅いほど多く",

  "jobshop.key.stock": "完成後の在庫",
  "jobshop.inStock": "在庫時間",
  "jobshop.metric.tardiness_then_stock_then_work": "納期遅れ、在庫、作業時間の順",
  "jobshop.metric.tardiness_then_stock_then_work.about":
    "総納期遅れを最小にし、その中で完成品が納期まで待つ時間を、さらにその中で作業時間を最小にします。数値は総納期遅れです。井田の論文が今後の課題としたもので、解法は独自のものです。",
  "example.jobshop/just-in-time": "ジャストインタイム（優先順位つきの目標）",
  "jobshop.metric.total_work": "総作業時間",
  "jobshop.metric.total_work.about": "機械を使った時間です。熟練した作業者ほど短くなります。",
  "jobshop.table.roster": "作業者配置",
  "jobshop.table.graph": "グラフ（ヘッドとテール）",
  "jobshop.tab.rules": "優先規則",
  "jobshop.tab.jobs": "ジョブごと",
  "jobshop.tab.skills": "熟練度と配置",
  "jobshop.tab.measures": "評価指標",
  "jobshop.tab.runs": "結果を比較",
  "jobshop.job": "ジョブ",
  "jobshop.due": "納期",
  "jobshop.end": "完了",
  "jobshop.weight": "重み",
  "jobshop.lateBy": "遅れ",

  "jobshop.lanes.resource": "機械別",
  "jobshop.lanes.item": "ジョブ別",
  "jobshop.key.closed": "着手可能になる前",
  "jobshop.gantt.about": "1本のバーがジョブの1工程です。バーを選ぶと、そのジョブを待たせた原因が分かります。",
  "jobshop.path": "クリティカルパス",
  "jobshop.path.about":
    "ジョブの完了時刻を決めている、切れ目のない工程の連なりです。どれが遅れても完了が遅れます。",
  "jobshop.path.none": "クリティカルパスを見る…",
  "jobshop.path.of": "{job}のクリティカルパス",
  "jobshop.path.held":
    "{job}が{end}に終わるのは、太枠の連なりのためです。その{steps}工程のうち{foreign}工程は他のジョブです。",
  "jobshop.path.free": "{job}は他のジョブに待たされず、{end}に終わります。",

  "jobshop.addWorkforce": "作業者を加える",
  "jobshop.addWorkforce.about": "論文と同じように、ランダムな熟練度の3班と、なければ納期を加えます",
  "jobshop.removeWorkforce": "作業者を外す",
  "jobshop.skills": "熟練度と作業者配置",
  "jobshop.skills.about":
    "色が濃いほど速く、1.00が標準です。✕ は操作できない機械です。枠は担当者を、数字はそのシフトを示します。",
  "jobshop.worker": "作業者",
  "jobshop.teams": "班",
  "jobshop.team": "班{team}",
  "jobshop.shift": "シフト{shift}（{from}〜{to}）",
  "jobshop.inShift": "担当するシフト",
  "jobshop.class.leader": "リーダー",
  "jobshop.class.veteran": "ベテラン",
  "jobshop.class.mid": "中堅",
  "jobshop.class.second_year": "2年目",
  "jobshop.class.novice": "新人",

  "say.jobshop.no_steps":
    "ジョブ「{job}」に工程がありません。route に [機械, 時間] を1つ以上書くか、このジョブを削除してください。",
  "say.jobshop.not_a_step": '工程は機械と時間の組です。["旋盤", 20] のように書いてください。',
  "say.jobshop.too_many_operations":
    "作業が{count}件あり、上限の{most}件を超えています。問題を小さく分けてください。",
  "say.jobshop.uneven_workers":
    "作業者{workers}人では、機械{machines}台の班を過不足なく作れません。機械1台に1人なので、{machines}の倍数にしてください。",
  "say.jobshop.skill_count":
    "この作業者の熟練度は{found}個ですが、機械は{machines}台です。機械ごとに1つ、操作できない機械には0を指定してください。",
  "say.jobshop.missing_class": "この作業者だけ階級がありません。全員に付けるか、誰にも付けないでください。",
  "say.jobshop.crowded_team":
    "班{team}にはすでに{machines}人います。別の班に移すか、「team」を外してください。",
  "say.jobshop.unused_without_workers": "作業者がいないため、「{key}」は効果がありません。",
  "say.jobshop.level_without_classes": "作業者に階級がないため、「min_team_level」は効果がありません。",
  "say.jobshop.no_due_dates":
    "納期のあるジョブがないため、どのスケジュールも遅れません。「due」を付けるか、makespan を使ってください。",
  "say.jobshop.too_many_periods":
    "スケジュールが最大{periods}シフトになり、この機械数での上限{most}を超えます。「period」を長くしてください。",
  "say.jobshop.too_large":
    "この時間と重みでは、合計が上限の9 × 10¹⁵ を超えるおそれがあります。時間の単位を大きくするか、重みを小さくしてください。",
  "say.jobshop.large_population": "この規模の問題では、集団サイズは{most}までです。小さくしてください。",
  "say.jobshop.bad_size": "この行にはジョブ数と機械数が必要です。10 5のように、正の整数を2つ書いてください。",
  "say.jobshop.row_count":
    "先頭行によれば数値の行は{expected}行のはずですが、{found}行あります。ファイル全体をコピーしたか、先頭行がジョブ数・機械数の順かを確認してください。",
  "say.jobshop.row_length":
    "この行には数値が{expected}個必要ですが、{found}個あります。機械ごとに1つ指定してください。",
  "say.jobshop.odd_row": "この行では機械と時間の数が合いません。各工程は、機械、時間の順の2つの数値です。",
  "say.jobshop.short_route":
    "他のジョブはすべて{machines}工程ですが、最後のジョブは{found}工程です。意図していなければ、ファイルが途中で切れています。",
  "say.jobshop.bad_machine":
    "「{found}」という機械はありません。機械の番号は{first}から{last}までで、各工程は機械、時間の順です。",
  "say.jobshop.few_able":
    "{teams}班のそれぞれに{machine}の担当者が必要ですが、操作できるのは{able}人だけです。",
  "say.jobshop.unable":
    "{worker}はどの機械も操作できませんが、全員がいずれかの機械を担当する必要があります。",
  "say.jobshop.no_matching": "次の{count}人が担当できる持ち場は、合わせて{places}か所だけです：{workers}",
  "say.jobshop.low_level":
    "作業者の平均熟練度は{level}なので、すべての班を{least}以上にはできません。「min_team_level」を下げてください。",
  "say.jobshop.weak_team":
    "{worker}の班は、誰を加えても平均熟練度が{least}に届きません。「min_team_level」を下げてください。",
  "say.jobshop.no_teams_found":
    "すべての班が平均熟練度{least}以上で、全機械を操作できる分け方は見つかりませんでした。存在する可能性はあります。「min_team_level」を下げるか、「team」で固定してください。",
  "say.jobshop.no_workforce_drawn":
    "作業者を{tries}回生成しましたが、条件を満たす班を作れませんでした。熟練度0の割合を下げてください。",
  "say.jobshop.unknown_step": "{job}に第{step}工程はありません。",
  "say.jobshop.repeated_step": "{job}の第{step}工程が2回あります。",
  "say.jobshop.missing_step": "{job}の第{step}工程がスケジュールにありません。",
  "say.jobshop.wrong_machine":
    "{job}の第{step}工程は{machine}で行う必要がありますが、[{found}] になっています。",
  "say.jobshop.before_release": "{job}が{start}に始まっていますが、着手できるのは{release}からです。",
  "say.jobshop.out_of_order":
    "{job}の第{step}工程が{start}に始まっていますが、前の工程が終わるのは{end}です。",
  "say.jobshop.wrong_end": "{job}の第{step}工程は{start}に始まるので、終了は{end}ではなく{due_end}です。",
  "say.jobshop.overlap": "時刻{time}に、{job}と{other}がどちらも{machine}を使っています。",
  "say.jobshop.needless_roster": "作業者のいない問題に、作業者配置があります。",
  "say.jobshop.short_roster": "作業者配置は{found}シフト分ですが、{needed}シフト分が必要です。",
  "say.jobshop.roster_size": "シフト{period}の配置は、機械{machines}台に対して{found}人です。",
  "say.jobshop.unknown_worker": "シフト{period}に配置された{worker}は、この問題の作業者ではありません。",
  "say.jobshop.two_machines": "シフト{period}に、{worker}が2台の機械を担当しています。",
  "say.jobshop.cannot_run": "シフト{period}に{worker}が{machine}を担当していますが、操作できません。",
  "say.jobshop.two_teams": "{worker}が班{team}と班{other}の両方で働いています。",
  "say.jobshop.wrong_team": "{worker}は班{fixed}の所属ですが、班{team}で働いています。",
  "say.jobshop.team_level": "班{team}の平均熟練度は{level}で、{least}を下回ります。",
  "say.jobshop.beyond_counting": "このスケジュールは遅すぎて、評価指標を正確に数えられません。",
  "say.jobshop.all_done": "すべてのジョブが{makespan}で終わります。",
  "say.jobshop.only_stock": "遅れるジョブはなく、完成品の在庫時間は合計{earliness}です。",
  "say.jobshop.late_and_stock":
    "{jobs}件中{late}件が合計{tardiness}遅れます。完成品の在庫時間は合計{earliness}です。",
  "say.jobshop.none_late": "遅れるジョブはなく、最後のジョブは{makespan}で終わります。",
  "say.jobshop.one_late": "{jobs}件中1件のジョブが{tardiness}遅れます。",
  "say.jobshop.some_late": "{jobs}件中{late}件のジョブが、合計{tardiness}遅れます。",

  "jobshop.layout.operation_table": "工程の表",
  "jobshop.layout.operation_table.about": "1行に1工程",
  "jobshop.layout.route_table": "工程順の表",
  "jobshop.layout.route_table.about": "1行に1ジョブとその工程順",
  "jobshop.column.job": "ジョブ",
  "jobshop.column.step": "工程の順番",
  "jobshop.column.machine": "機械",
  "jobshop.column.route": "工程順",
  "say.jobshop.bad_step":
    "「{text}」には工程ごとの機械と時間がそろっていません。旋盤[20] -> 塗装[5] のように書くか、時間を別の列にしてください。",
  "say.jobshop.uneven_route":
    "この工程順は機械が{machines}台、時間が{times}個です。機械ごとに時間を1つ指定してください。",

  "say.jobshop.line_loop": "作業が残っている間、繰り返す：",
  "say.jobshop.line_alone": "空いた機械に待ちができる次の時刻へ進む。待ちが1件ならそれを始める。",
  "say.jobshop.opening": "機械はすべて空いていて、割り付ける作業は{operations}個です。",
  "say.jobshop.opening_staffed":
    "先に、忙しい機械ほど速い作業者が付くよう配置を決めます。割り付ける作業は{operations}個です。",
  "say.jobshop.instant": "{job}の工程{step}は時間がかからないので、機械を使わず時刻{time}に完了します。",

  "jobshop.mating.draw": "最初の個体はランダムに作ります。染色体は、作業の開始順にジョブを並べたものです。",
  "jobshop.mating.keep_middle":
    "交叉：子は切断点の間を自分の親から受け継ぎ、残りをもう一方の親の順で埋めます。親より良ければ入れ替わります。",
  "jobshop.mating.pga.keep_middle":
    "交叉：子は切断点の間を自分の親から受け継ぎ、残りをもう一方の親の順で埋めます（納期遅れの元になるジョブは前へ）。親より良ければ入れ替わります。",
  "jobshop.mating.mutation":
    "突然変異：枠の付いた作業を、それを待たせていた作業の前に移します。親より良ければ入れ替わります。",
  "jobshop.mating.mutation.idle": "突然変異：選ばれたジョブを待たせた作業がないので、子は親と同じです。",
  "jobshop.mating.roster_crossover":
    "配置の交叉：各マスは、あるシフトで機械を受け持つ作業者です。子は切断点の間でもう一方の親の配置を試します。親より良ければ入れ替わります。",

  "jobshop.player.item": "ジョブ",

  "say.jobshop.heading_standard_time": "標準時間",
  "say.jobshop.not_the_sum":
    "工程順に時間が書かれていますが、「{text}」はその合計ではありません。どちらかを直すか、この列の見出しをかっこで囲んで外してください。",
  "say.jobshop.understood": "ジョブショップ：{jobs}ジョブ、{machines}機械、{operations}工程",
  "say.jobshop.understood_staffed":
    "ジョブショップ：{jobs}ジョブ、{machines}機械、{operations}工程、作業者{workers}人",
  "say.jobshop.several_machines":
    "「{text}」には複数の機械がありますが、ジョブショップの工程の機械は1台です。どれか1台でよければコンマで区切り、同時にすべて必要なら「資源」列のある作業の表にしてください。",
  "say.jobshop.step_twice":
    "このジョブには工程{step}が2回あります。工程ごとに別の番号を付けてください。機械を選べるのなら、各行に別の機械を書きます。",
  "say.jobshop.extra_section":
    "最後のジョブの後に続きがあるため、別の種類の問題かもしれません。ただの注記なら行頭に # を付け、そうでなければファイルの形式を確認してください。",
  "say.jobshop.not_routes":
    "各ジョブが（機械, 時間） の組のリストになっていません。[[(0, 3), (1, 2)], [(1, 4)]] の形で書き、後ろには何も置かないでください。機械を選べる場合は表を使います。",
  "say.jobshop.time_first":
    "組が（時間, 機械） のように見えますが、(機械, 時間) として読みます。機械を先に書くか、見出しのある表を使ってください。",
  "jobshop.layout.route_lines": "工程順の一覧",
  "jobshop.layout.python_routes": "工程順の Python リスト",

  "jobshop.blank.machine": "機械{number}",
  "jobshop.field.route": "工程順",
  "jobshop.item.route": "工程",
  "jobshop.field.machine": "機械",
  "jobshop.field.class": "階級",
  "jobshop.field.skill": "熟練度",
  "jobshop.field.skill.about": "この機械での速さです。1が標準で、0は操作できません。",
  "jobshop.field.team": "班",
  "jobshop.field.period": "シフトの長さ",
  "jobshop.field.min_team_level": "班の最低水準",

  "challenge.step": "{item}工程{step}（{machine}）",
  "challenge.roster": "作業者の配置を変更する",
  "challenge.roster.about":
    "熟練度が高いほど作業は速く進みます。同じ班の人を選ぶと、このシフトで2人の機械が入れ替わります。別の班の人を選ぶと、2人の班が入れ替わります。",
  "challenge.roster.shift": "シフト",
  "challenge.roster.mate": "{name}：熟練度{skill}",
  "challenge.roster.other": "{name}：熟練度{skill}（班{team}）",
};
