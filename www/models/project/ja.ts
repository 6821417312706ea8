export const project = {
  "example.project/lunch-boxes": "弁当工場（スキルとシフト）",
  "example.project/five-workers": "論文の5人の作業者",
  "example.project/festival": "学園祭（モードと予算）",
  "example.project/catering": "仕出し屋（納期あり）",
  "project.layout.psplib": "PSPLIB または MMLIB 形式のプロジェクト",
  "project.layout.patterson": "Patterson 形式のプロジェクト",
  "project.layout.fjs": "フレキシブルジョブショップ",

  "project.algorithm.auto.about":
    "作業の順序・モード・担当の集団を育て、各スケジュールを後ろ詰め、前詰めして縮めます。",
  "project.algorithm.lft": "最遅完了時刻の早い順",
  "project.algorithm.lft.about": "後続を遅らせないために最も早く終える必要のある作業を先にします。",
  "project.algorithm.slack": "全余裕の少ない順",
  "project.algorithm.slack.about": "先行関係のネットワークで全余裕が最も少ない作業を先にします。",
  "project.algorithm.mts": "後続作業の多い順",
  "project.algorithm.mts.about": "直接・間接に待っている作業が最も多い作業を先にします。",
  "project.algorithm.grpw": "位置重みの大きい順",
  "project.algorithm.grpw.about": "自身と直後の作業の時間の合計が最も長い作業を先にします。",
  "project.algorithm.spt.about": "最も短い作業を先にします。",
  "project.algorithm.lpt.about": "最も長い作業を先にします。",
  "project.algorithm.edd.about": "納期が最も早い作業を先にします。作業は後続の納期を引き継ぎます。",
  "project.algorithm.fifo": "先着順",
  "project.algorithm.fifo.about": "妨げがなければ最も早く始められる作業を先にします。",

  "project.parameter.population.about": "最初に保持するスケジュールの数です。再スタートのたびに増えます。",
  "project.parameter.scheme": "生成方式",
  "project.parameter.scheme.about":
    "直列は、優先規則の順に作業を取り、それぞれ最も早い時刻に置きます。並列は、時刻を進めながら、始められる作業を優先規則の順に始めます。",
  "project.parameter.kind": "種類",
  "project.parameter.tasks": "作業数",
  "project.parameter.workers": "作業者数",
  "project.parameter.workers.about": "工場の場合だけ使います。",
  "project.parameter.modes": "作業ごとのモード数",
  "project.parameter.modes.about": "モードは作業のやり方です。速いモードほど人手や費用がかかります。",
  "project.parameter.due_factor": "納期係数",
  "project.parameter.due_factor.about":
    "末尾の作業の納期を、最早完了時刻のこの倍数にします。0なら納期なしです。",
  "project.parameter.shifts": "シフト",
  "project.parameter.resources": "ネットワークの資源数",
  "project.parameter.supply": "ネットワークの資源量",
  "project.parameter.supply.about": "0では容量と予算が乏しく、1では十分になります。",
  "project.option.serial": "直列",
  "project.option.parallel": "並列",
  "project.option.factory": "作業者のいる工場",
  "project.option.network": "資源のあるネットワーク",
  "project.option.staggered": "時間をずらした3班",
  "project.option.none": "全員が常に勤務",

  "project.metric.late_tasks": "遅れた作業の数",
  "project.metric.late_tasks.about": "納期より後に終わる作業の数です。",
  "project.table.tasks": "作業",
  "project.table.timetables": "個人の予定表",
  "project.task": "作業",
  "project.time": "時間",
  "project.mode": "モード",
  "project.modeOf": "{modes}個中{mode}番",
  "project.due": "納期",
  "project.lateBy": "遅れ",
  "project.earliest": "最早開始時刻",
  "project.slack": "全余裕",
  "project.after": "先行作業",
  "project.tasks.about":
    "最早開始時刻と全余裕は、資源と作業者を考えない値です。全余裕は、全体の完了を遅らせずに作業を遅らせられる時間です。",

  "project.lanes.resource": "資源別",
  "project.lanes.item": "作業別",
  "project.step.task": "作業",
  "project.gantt.about": "1本のバーが1つの作業です。マウスを重ねるか矢印キーで選ぶと、使う資源が分かります。",
  "project.crew.lanes.resource": "作業者別",
  "project.crew.lanes.item": "作業別",
  "project.crew.step.task": "作業",
  "project.crew.key.closed": "勤務時間外、または使用不可",
  "project.crew.gantt.about": "1本のバーが1つの作業です。複数人の作業は、担当者全員の行に表示されます。",

  "project.knob.dues.about": "末尾の作業の納期を、最早完了時刻の{factor}倍にします",

  "project.mating.draw":
    "新しい個体の順序は、急ぎの作業が前に来やすいようにランダムに作ります。後ろ詰め、前詰めをしてから採点します。",
  "project.mating.keep_middle":
    "子は切断点の間を親1から受け継ぎ、残りを親2の順で埋めます。続く突然変異で、枠の付いた作業の位置・モード・開始が変わります。",
  "project.mating.keep_ends":
    "子は親1の順に従い、切断点の間だけ親2の順に従います。続く突然変異で、枠の付いた作業の位置・モード・担当・開始が変わります。",

  "project.view.timetables": "個人の予定表",
  "project.view.shifts": "勤務表",
  "project.view.modes": "スキルとモード",
  "project.view.usage": "使用量",
  "project.view.network": "ネットワーク",
  "project.view.tasks": "作業ごと",
  "project.view.rules": "優先規則",
  "project.view.measures": "指標",
  "project.view.runs": "結果を比較",

  "project.timetable.about": "一人ひとりの1日です。印刷すると1人1ページになります。",
  "project.timetable.whose": "表示する作業者",
  "project.timetable.everyone": "全員",
  "project.timetable.print": "印刷",
  "project.timetable.shifts": "シフトは{shifts}です。",
  "project.timetable.always": "常に勤務しています。",
  "project.timetable.load": "勤務{present}のうち作業は{working}です。",
  "project.timetable.idle": "作業はありません。",
  "project.timetable.break": "勤務時間外",
  "project.timetable.with": "{skill}、{names}と一緒",

  "project.shifts.about":
    "論文の図6です。作業のバーの下に、作業者ごとの2行があり、1が「はい」です。勤務が0なのに作業中が1の人はいません。",
  "project.shifts.working": "作業中",
  "project.shifts.present": "勤務",
  "project.shifts.earlier": "前へ",
  "project.shifts.later": "後へ",

  "project.modes.about":
    "モードは作業のやり方です。論文では、スキルを満たす作業者の組合せをすべてモードにします。",
  "project.modes.need": "この作業には、{skill}ができる{able}人のうち{count}人が必要です：",
  "project.modes.groups": "スキル別のグループの場合",
  "project.modes.groups.about": "論文の図3です。スキルを、人数だけを持つ資源として扱います。",
  "project.modes.groups.note":
    "何人が働くかは分かりますが、誰かは分かりません。個人の予定表は作れず、スキルを2つ持つ人を二重に数えることもあります。",
  "project.modes.named": "作業者を区別する場合",
  "project.modes.named.about": "論文の図4です。作業者の一人ひとりが資源で、可能な組合せがモードです。",
  "project.modes.named.note":
    "モードを選ぶことは、人を選ぶことです。エンジンはこれを列挙せず、空いている作業者をマッチングで割り当てます。",
  "project.modes.one": "モードは1個です。",
  "project.modes.count": "モードは{count}個です。",
  "project.modes.roughly": "モードは約{count}個です。",
  "project.modes.countless": "モードは数えきれないほどあります。",
  "project.modes.first": "最初の{count}個を示します。",
  "project.modes.picked": "✓ 採用",

  "project.usage.about": "塗った部分が使用量、破線が使える量です。",
  "project.usage.aboutSkills":
    "塗った部分が使用量、破線が使える量です。スキルの場合は、別の作業中の人も含め、そのスキルを持つ勤務中の全員です。",
  "project.usage.skill": "スキル：{name}",
  "project.usage.peak": "最大{capacity}のうち、多いときで{used}を使用",
  "project.usage.at": "時刻{time}: {capacity}のうち{used}を使用",
  "project.usage.spent": "予算{budget}のうち{used}を使用",
  "project.usage.table": "使用量を表で見る",
  "project.usage.what": "資源またはスキル",
  "project.usage.from": "開始",
  "project.usage.used": "使用量",
  "project.usage.capacity": "容量",

  "project.bounds": "下界",
  "project.bounds.about":
    "どのスケジュールも、これらより良くはなりません。バーがいっぱいなら、このスケジュールが最適だという証明です。",

  "say.project.not_a_shift": "勤務時間は開始と終了の組です。[[0, 240], [300, 480]] のように書いてください。",
  "say.project.not_a_span":
    "容量の区間は開始、終了、量の組です。[[0, 240, 2], [240, 480, 1]] のように書いてください。",
  "say.project.backward_span":
    "この区間は{from}から{to}までで、長さがありません。終了を開始より後にしてください。日付をまたぐときは、続けて数えます。",
  "say.project.budget_calendar":
    "再生不可能な資源は、計画全体で1つの量を持ちます。容量は数値で指定してください。",
  "say.project.shared_name": "「{name}」が作業者と資源の両方にあります。別々の名前を付けてください。",
  "say.project.mode_twice":
    "この作業には「modes」があるため、「{key}」を並べて書けません。各モードの中に移してください。",
  "say.project.no_duration":
    "作業「{task}」に作業時間がありません。「duration」か「modes」を指定してください。",
  "say.project.no_resources":
    "「{name}」を使っていますが、問題に資源がありません。容量とともに「resources」に書いてください。",
  "say.project.cycle": "次の作業が輪になって互いを待っています：{tasks}。いずれかの関係を外してください。",
  "say.project.nobody_has":
    "スキル「{skill}」を持つ作業者がいません。綴りを確認するか、誰かに持たせてください。",
  "say.project.too_many_skills":
    "スキルの数が上限の{most}を超えています。同じ人が持つスキルはまとめてください。",
  "say.project.too_many_modes":
    "モードが合計{count}個あり、上限の{most}個を超えています。組合せごとのモードではなく、作業者とスキルを使ってください。",
  "say.project.too_many_places":
    "作業班の人数が合計で最大{count}になり、上限の{most}を超えています。大人数の班は容量のある資源にしてください。",
  "say.project.too_many_skilled_shifts":
    "作業者のスキル数 × 勤務数の合計が{count}で、上限の{most}を超えています。どの作業にも不要なスキルや勤務を除いてください。",
  "say.project.long_crew_search":
    "作業班のあるモード{modes} × 作業者{workers} × 勤務の開始時刻{starts}通りが、上限の{most}を超えています。勤務の時刻を丸めるか、プロジェクトを分けてください。",
  "say.project.too_many_spans":
    "勤務時間と容量の区間が{count}個あり、上限の{most}個を超えています。計画する期間を短くしてください。",
  "say.project.too_large":
    "この時間と重みでは、合計が上限の9 × 10¹⁵ を超えるおそれがあります。時間の単位を大きくするか、重みを小さくしてください。",
  "say.project.no_due_dates":
    "納期のある作業がないため、どのスケジュールも遅れません。「due」を付けるか、makespan を使ってください。",
  "say.project.missing_section":
    "この PSPLIB ファイルには「{heading}」の部分がありません。ファイル全体をコピーしたか確認してください。",
  "say.project.unsupported_header":
    "複数のプロジェクトや、二重に制約された資源は読み込めません。プロジェクトを1つにし、その資源は再生可能資源と予算に分けてください。",
  "say.project.need_count":
    "「{found}」は{least}から{most}の整数である必要があります。この行の数値に過不足がないか確認してください。",
  "say.project.row_length":
    "この行には数値が{expected}個必要ですが、{found}個あります。この行と見出しにある個数と照らし合わせてください。",
  "say.project.row_count":
    "ファイルには作業が{expected}個とありますが、実際は{found}個です。ファイル全体をコピーしたか確認してください。",
  "say.project.job_number":
    "ここには{found}ではなく作業{expected}が来るはずです。作業を順に並べ、示した数だけモードを書いてください。",
  "say.project.mode_number":
    "ここには{found}ではなく、作業{job}のモード{expected}が来るはずです。モードには1から番号を付けてください。",
  "say.project.missing_mode":
    "作業{job}のモード{mode}がありません。ファイル全体をコピーしたか確認してください。",
  "say.project.cut_short":
    "作業の途中で数値が終わっています。ファイル全体をコピーしたか、数値の抜けがないか確認してください。",
  "say.project.left_over":
    "前に示した個数より多くの内容があります。個数を直すか、この部分を削除してください。1つのファイルに問題は1つです。",
  "say.project.bad_size":
    "ファイルは、作業数と、資源数または機械数の2つで始まる必要があります。その2つだけの行を書いてください。",
  "say.project.needs_more":
    "「{task}」には「{resource}」が{amount}必要ですが、最大でも{peak}しかありません。",
  "say.project.no_capacity":
    "「{task}」には「{resource}」が{amount}、連続{duration}必要ですが、{from}以降にそれだけ使える時間はありません。",
  "say.project.no_skilled": "「{task}」にはスキル「{skill}」が必要ですが、持っている作業者がいません。",
  "say.project.few_skilled":
    "「{task}」にはスキル「{skill}」を持つ作業者が{count}人必要ですが、{able}人しかいません。",
  "say.project.nobody_on_shift":
    "「{task}」に必要なスキル「{skill}」を持ち、{from}以降に連続{duration}勤務する作業者がいません。",
  "say.project.few_on_shift":
    "「{task}」に必要なスキル「{skill}」を持ち、{from}以降に連続{duration}一緒に勤務する作業者が{count}人に届きません。",
  "say.project.never_together":
    "「{task}」には{names}が同時に連続{duration}必要ですが、{from}以降にすべてがそろう時間はありません。1人が担当できる持ち場は1つだけです。",
  "say.project.no_mode":
    "「{task}」の{count}個のモードは、{from}以降どれも実行できません。それぞれ{names}のいずれかが足りません。",
  "say.project.past_deadline": "「{task}」の期限は{deadline}ですが、{end}より前には終われません。",
  "say.project.over_budget":
    "最も安いモードを選んでも「{resource}」が{least}必要ですが、予算は{budget}です。",
  "say.project.budgets_clash": "次の予算を同時に守るモードの選び方はありません：{resources}",
  "say.project.overloaded":
    "{from}以降、{names}の勤務時間または稼働時間は、次の作業に必要な時間に足りません：{tasks}",
  "say.project.overloaded_by":
    "期限を守るには次の作業を{deadline}までに終える必要がありますが、{names}の負荷は少なくとも{end}まで続きます：{tasks}",
  "say.project.rule_failed":
    "この規則では、期限、予算、勤務や稼働の終わりのいずれかに行き当たりました。スケジュールが存在する可能性はあります。別の規則か auto を試してください。",
  "say.project.bound_path": "何の妨げがなくても、「{task}」はこれより早くは終わりません。",
  "say.project.bound_late": "使用中の資源や作業者を待たなくても、作業はこれだけ遅れます。",
  "say.project.bound_resource": "{names}の作業量は、これより短い時間には収まりません。",
  "say.project.bound_skill": "{names}ができる勤務中の作業者では、これより早くは終えられません。",
  "say.project.unknown_task": "作業「{task}」はこの問題にありません。",
  "say.project.unknown_step": "「{task}」の工程が「{step}」になっていますが、工程は「task」だけです。",
  "say.project.repeated_task": "「{task}」が2回あります。",
  "say.project.missing_task": "「{task}」がスケジュールにありません。",
  "say.project.unknown_mode": "「{task}」のモードは1から{count}にしてください。",
  "say.project.wrong_end": "「{task}」は{start}に始まるので、終了は{end}ではなく{due_end}です。",
  "say.project.before_release": "「{task}」が{start}に始まっていますが、着手できるのは{release}からです。",
  "say.project.after_deadline": "「{task}」は{end}に終わり、期限の{deadline}を過ぎます。",
  "say.project.starts_early":
    "「{task}」が{start}に始まっていますが、「{other}」との先行関係により、開始は早くても{least}です。",
  "say.project.ends_early":
    "「{task}」が{end}に終わっていますが、「{other}」との先行関係により、終了は早くても{least}です。",
  "say.project.unused_resource": "「{task}」に「{resource}」とありますが、このモードでは使いません。",
  "say.project.over_capacity":
    "時刻{time}に「{resource}」を{used}使っていますが、{capacity}しかありません。使っている作業：{tasks}",
  "say.project.overspent": "選んだモードでは「{resource}」を{used}使いますが、予算は{budget}です。",
  "say.project.crew_size": "「{task}」の「{skill}」には{count}人必要ですが、{found}人になっています。",
  "say.project.unknown_worker": "「{task}」を担当する{worker}は、この問題の作業者ではありません。",
  "say.project.unskilled":
    "{worker}が「{task}」で「{skill}」を担当していますが、そのスキルを持っていません。",
  "say.project.two_places": "{worker}が「{task}」で2つの持ち場を担当しています。",
  "say.project.off_shift": "{worker}は、「{task}」の{start}から{end}までの全体には勤務していません。",
  "say.project.two_tasks": "時刻{time}に、{worker}が「{task}」と「{other}」の両方を担当しています。",
  "say.project.needless_roster": "roster がありますが、プロジェクトでは各行の「crew」に作業者を書きます。",
  "say.project.beyond_counting": "このスケジュールは遅すぎて、評価指標を正確に数えられません。",
  "say.project.all_done": "すべての作業が{makespan}で終わります。",
  "say.project.none_late": "遅れる作業はなく、最後の作業は{makespan}で終わります。",
  "say.project.one_late": "納期のある{tasks}件中1件の作業が{tardiness}遅れます。",
  "say.project.some_late": "納期のある{tasks}件中{late}件の作業が、合計{tardiness}遅れます。",

  "project.layout.task_table": "作業の表",
  "project.layout.task_table.about": "1行に1作業",
  "project.column.task": "作業",
  "project.column.predecessors": "先行作業",
  "project.column.successors": "後続作業",
  "project.column.resources": "資源の名前",
  "project.column.deadline": "必ず守る期限",
  "say.project.two_capacities": "容量の行が2つあります。1つにしてください。",
  "say.project.one_of_each":
    "容量の指定がない資源は1つずつあるものとします。変えるには「容量」という行を追加し、調理者[3] のようなリストを書いてください。",

  "say.project.line_lft": "各作業について求める：最遅完了時刻。早いものを優先する。",
  "say.project.line_slack":
    "各作業について求める：全余裕 = 最遅開始時刻 − 最早開始時刻。小さいものを優先する。",
  "say.project.line_mts": "各作業について求める：直接・間接の後続作業の数。多いものを優先する。",
  "say.project.line_grpw": "各作業について求める：自身と直後の作業の所要時間の和。大きいものを優先する。",
  "say.project.line_spt": "各作業について求める：所要時間。短いものを優先する。",
  "say.project.line_lpt": "各作業について求める：所要時間。長いものを優先する。",
  "say.project.line_edd":
    "各作業について求める：自身の、または後続作業から逆算した納期・期限。早いものを優先する。",
  "say.project.line_fifo": "各作業について求める：資源を考えない最早開始時刻。早いものを優先する。",
  "say.project.line_loop": "作業が残っている間、繰り返す：",
  "say.project.line_eligible": "先行作業がすべて割り付け済みの作業（候補）を挙げる。",
  "say.project.line_serial": "最優先のものを選ぶ。同順位なら先に書かれた作業。",
  "say.project.line_parallel":
    "最も早く始められるもののうち、最優先のものを選ぶ。同順位なら先に書かれた作業。",
  "say.project.line_place": "入れられる最も早い時刻に始める。",
  "say.project.line_place_in_mode": "予算を守り最も早く終わるモードで、入れられる最も早い時刻に始める。",
  "say.project.heading_lft": "最遅完了時刻",
  "say.project.heading_slack": "全余裕",
  "say.project.heading_mts": "後続作業数",
  "say.project.heading_grpw": "位置重み",
  "say.project.heading_spt": "所要時間",
  "say.project.heading_edd": "納期",
  "say.project.heading_fifo": "最早開始時刻",
  "say.project.heading_start": "開始できる時刻",
  "say.project.heading_mode": "モード",
  "say.project.opening": "割り付けの前に、{tasks}個の作業それぞれの優先度を一度だけ求めます。",
  "say.project.eligible": "候補の作業は{count}個です。次はどれでしょうか。",
  "say.project.alone": "次は{task}です。ほかに候補がないためです。",
  "say.project.soonest": "次は{task}です。ほかのどれよりも早い{start}に始められるためです。",
  "say.project.by_lft": "次は{task}です。最遅完了時刻{value}が最も早いためです。",
  "say.project.by_slack": "次は{task}です。全余裕{value}が最も小さいためです。",
  "say.project.by_mts": "次は{task}です。後続作業の数{value}が最も多いためです。",
  "say.project.by_grpw": "次は{task}です。位置重み{value}が最も大きいためです。",
  "say.project.by_spt": "次は{task}です。所要時間{value}が最も短いためです。",
  "say.project.by_lpt": "次は{task}です。所要時間{value}が最も長いためです。",
  "say.project.by_edd": "次は{task}です。納期{value}が最も早いためです。",
  "say.project.by_fifo": "次は{task}です。最早開始時刻{value}が最も早いためです。",
  "say.project.of_soonest":
    "次は{task}です。{start}に始められる作業のうち、優先度{value}が最も良いためです。",
  "say.project.tie": "次は{task}です。{other}と同順位で、先に書かれているためです。",
  "say.project.at_once": "{task}は{start}から{end}までです。先行作業と着手可能時刻が許す最も早い時刻です。",
  "say.project.too_late": "{task}は{end}より前には終われず、期限{deadline}を過ぎます。",
  "say.project.no_room": "{task}はどこにも入りません。{names}に十分な長さの空きが残っていないためです。",

  "say.project.held_by_resources":
    "{task}は{ready}に準備できていますが、{resources}が空くのを待つので、{start}から{end}までです。",
  "say.project.held_by_crew":
    "{task}は{ready}に準備できていますが、{skills}のできる作業者を待つので、{start}から{end}までです。",
  "say.project.held_by_both":
    "{task}は{ready}に準備できていますが、{resources}と、{skills}のできる作業者を待つので、{start}から{end}までです。",

  "project.player.item": "作業",
  "example.project/house": "家づくり：クリティカルパス",
  "say.project.unclear_qualifier":
    "「{heading}」の「{text}」が、この行の先行関係と1対1に対応しません。種類（FS、SS、FF、SF）やラグを関係ごとに書くか、「A SS+2」のように作業と一緒に書いてください。",
  "say.project.one_time_or_two":
    "「{text}」は、小数の時間1つとも、機械ごとの時間2つとも読めます。1つならピリオドで、2つならスラッシュで区切って書いてください。",
  "say.project.understood_bare": "プロジェクト：{tasks}作業、先行関係{links}件、資源なし",
  "say.project.understood": "プロジェクト：{tasks}作業、先行関係{links}件、資源{resources}種",
  "say.project.understood_staffed":
    "プロジェクト：{tasks}作業、先行関係{links}件、資源{resources}種、作業者{workers}人",
  "say.project.unknown_capacity":
    "「{name}」がどれだけあるか分かりません。「容量」という行を加え、この列に数か 調理者[3] のようなリストを書いてください。上限がなければ見出しを括弧で囲みます。",
  "say.project.not_an_estimate":
    "見積りは楽観値、最可能値、悲観値の3つをこの順に書きます。3つとも、前の値以上にしてください。",
  "say.project.mean_of_estimate":
    "三点見積りの作業は、(楽観値 + 4 × 最可能値 + 悲観値) ÷ 6を切り上げた時間で計画します。",
  "say.project.crash_too_long":
    "特急所要時間が標準より長くなっています。2つが入れ替わっていないか確認してください。",
  "say.project.not_crashed":
    "スケジュールには標準の所要時間を使います。短縮にかかる費用は「日程短縮」で別に求めます。",
  "say.project.unknown_link":
    "「{heading}」の「{entry}」は、この表の作業ではありません。作業の名前か番号をコンマで区切って書き、なければ - と書いてください。",
  "say.project.unclear_link":
    "「{heading}」の「{entry}」は [{one}] とも [{other}] とも読めます。作業を1つずつセミコロンで区切って書き、なければ - と書いてください。",
  "say.project.loose_arrows":
    "ある作業の終点から始まる作業がないため、アローダイアグラムの結合点ではないかもしれません。2つの列を確認するか、使わないなら見出しを括弧で囲んでください。",
  "say.project.summary_rows":
    "次の行は他の行のまとめなので作業とはせず、その先行関係は配下の作業に適用します：{names}。",
  "say.project.summary_has":
    "サマリー行「{name}」の「{heading}」は、配下の作業に引き継げません。対象の作業に移してください。",
  "say.project.many_links":
    "この表の先行関係は上限の{most}件を超えます。表を分けるか、サマリー行の関係を減らしてください。",
  "say.project.other_section": "「{title}」以降の部分は使いません。",
  "say.project.uneven_choices":
    "この工程の機械は{machines}台ですが、時間は{times}個です。共通の時間を1つか、機械ごとに1つ書いてください。",
  "say.project.machine_twice":
    "この工程に「{machine}」が2回あります。工程ごとに別の番号を付け、機械は1回ずつ書いてください。",
  "say.project.no_machine": "この工程はどの機械にも時間がありません。時間を書くか、行を削除してください。",
  "say.project.joint_machines":
    "「{text}」は同時に複数の機械を使いますが、フレキシブルショップの工程は1台で処理します。「資源」列のある作業の表にしてください。",
  "say.project.unclear_outline":
    "「{heading}」に、レベルやアウトライン番号のない行があります。埋めるか、使わないなら見出しを括弧で囲んでください。",
  "say.project.capacity_of_what":
    "何の容量か分かりません。表の下の「容量」という行の、その資源の列に書いてください。",
  "example.project/six-activities": "6つの作業（ダミー作業あり）",
  "example.project/overlaps": "配管工事：重なりとラグ",
  "example.project/launch": "時間が不確かな新製品の発売（PERT）",
  "example.project/bridge": "橋の工事：貪欲法が失敗する日程短縮",
  "project.algorithm.cpm": "クリティカルパス法",
  "project.algorithm.cpm.about":
    "各作業を先行関係が許す最も早い時刻に始め、完了時刻から逆にたどって、どこまで遅らせられるかを求めます。",
  "project.algorithm.crashing": "最小カットによる日程短縮",
  "project.algorithm.crashing.about":
    "クリティカルパスすべてを横切るカットを1つずつ選び、最小の追加費用で期間を縮めます。",
  "project.algorithm.pert": "三点見積り（PERT）",
  "project.algorithm.pert.about": "期待値のクリティカルパスの長さを、正規分布とみなします。",
  "project.table.cpm": "時刻と余裕",
  "project.table.pert": "期待値と分散",
  "project.table.chances": "期日ごとの確率",
  "project.table.crashing": "日程短縮",
  "project.key.free": "自由余裕",
  "project.key.total": "全余裕の残り",
  "project.layout.task_across_table": "作業を列に並べた表",
  "project.layout.flexible_table": "機械を選べる工程の表",
  "project.layout.flexible_table.about": "フレキシブルショップ（工程または選択肢ごとに1行）",
  "project.layout.flexible_matrix_table": "機械ごとに列のある工程の表",
  "project.column.job": "ジョブ",
  "project.column.step": "工程",
  "project.column.machine": "選べる機械",
  "project.column.from": "始点",
  "project.column.to": "終点",
  "project.column.workers": "人数",
  "project.column.optimistic": "楽観値",
  "project.column.most likely": "最可能値",
  "project.column.pessimistic": "悲観値",
  "project.column.normal cost": "標準費用",
  "project.column.crash duration": "特急所要時間",
  "project.column.crash cost": "特急費用",
  "project.column.link type": "先行関係の種類",
  "project.column.lag": "ラグ",
  "project.column.outline level": "アウトラインレベル",
  "project.column.available workers": "使える人数",
  "project.column.indirect cost": "単位時間あたりの間接費",

  "project.list.tasks": "作業",
  "project.list.resources": "資源",
  "project.add.tasks": "作業を追加",
  "project.add.resources": "資源を追加",
  "project.field.duration": "所要時間",
  "project.field.uses": "使用量",
  "project.field.crew": "人数",
  "project.field.modes": "モード",
  "project.item.modes": "モード",
  "project.field.after.about":
    "先に終わるべき作業をコンマで区切って書きます。B SS+2は、B の開始から2以上あとに始めます。",
  "project.field.deadline": "期限",
  "project.field.deadline.about": "この時刻までに必ず終えます。納期は、遅れても費用がかかるだけです。",
  "project.field.estimate": "三点見積り",
  "project.field.optimistic": "楽観値",
  "project.field.likely": "最可能値",
  "project.field.pessimistic": "悲観値",
  "project.field.cost": "費用",
  "project.field.crash_duration": "特急所要時間",
  "project.field.crash_cost": "特急費用",
  "project.field.indirect_cost": "時間あたりの間接費",
  "project.field.capacity": "容量",
  "project.item.capacity": "期間",
  "project.field.amount": "量",
  "project.field.renewable": "再生可能",
  "project.field.renewable.about": "作業が終わると、また使えます。お金はそうではありません。",
  "project.field.skills": "スキル",
  "project.field.skills.about": "コンマで区切ります。スキルごとに、作業の表に列ができます。",
  "project.field.shifts": "シフト",
  "project.item.shifts": "シフト",

  "challenge.mode": "モード",
  "challenge.takes": "所要時間{duration}",
  "challenge.place": "{skill}の作業者",
  "challenge.after": "先行作業：{tasks}。",
  "challenge.after.none": "先行作業はありません。",
  "challenge.release": "{release}より前には始められません。",
  "challenge.deadline": "{deadline}までに終える必要があります。",
};
