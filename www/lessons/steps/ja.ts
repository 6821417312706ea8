export const steps = {
  "lessons.gantt.title": "ガントチャートとディスパッチングルール",
  "lessons.gantt.about": "スケジュールの読み方と、簡単なルールによる作り方、そしてルールの限界を学びます。",
  "lessons.gantt.idle.title": "行を読む",
  "lessons.gantt.idle.text":
    "ガントチャートはスケジュールを図にしたものです。横軸が時間、各行が機械で、1本の棒が1つの作業（ある仕事がその機械を使う時間）です。棒のないところでは機械が空いています。最後の棒が終わる時刻を総所要時間といい、ここでは{makespan}分です。",
  "lessons.gantt.idle.ask": "時刻0から{makespan}までの間に、{machine} が空いているのは何分ですか。",
  "lessons.gantt.idle.why":
    "{machine} の棒は合計{busy}分なので、{makespan} − {busy} = {answer} です。仕事は前の作業を終えないと次に進めないため、仕事が残っていても機械が空くことがあります。",
  "lessons.gantt.waiting.title": "仕事を追う",
  "lessons.gantt.waiting.text":
    "仕事は、機械が変わっても同じ色で描かれます。どの仕事も時刻0から始められるので、完了前で棒のない時間は待ち時間です。チャート上部の「仕事別」で、仕事ごとの行に切り替えられます。",
  "lessons.gantt.waiting.ask": "待ち時間が最も長い仕事はどれですか。",
  "lessons.gantt.waiting.why":
    "{job} は時刻{end}に終わりますが、作業は{work}分だけなので、{wait}分待っています。チャートで枠が付いているのはそのクリティカルパス、つまり完了時刻を決めている作業の連なりです。",
  "lessons.gantt.rule.title": "ディスパッチングルール",
  "lessons.gantt.rule.text":
    "2つの仕事が同じ機械を使いたいとき、どちらを先にすればよいでしょうか。ディスパッチングルールは、機械が空くたびに、その機械を待っている仕事から1つをその場で選びます。spt は、処理時間が最も短い作業を選ぶルールです。",
  "lessons.gantt.rule.ask": "spt では、時刻0に {machine} はどの仕事を選びますか。",
  "lessons.gantt.rule.why":
    "待っているのは最初の工程が {machine} の仕事だけで、その中で最も短いのが{time}分の {job} です。同じ選び方を繰り返すと、総所要時間{makespan}分のこのスケジュールができます。チャートの上のリストで、ほかのルールも試してみましょう。",
  "lessons.gantt.contest.title": "どのルールが良いか",
  "lessons.gantt.contest.text":
    "この印刷所は手に余る仕事を抱えています。納期に1分遅れるごとにその仕事の重みだけ損をし、その合計を重み付き納期遅れといいます。選び方には、最も長く待っている仕事（fifo）、最も短い作業（spt）、納期が最も早い仕事（edd）、余裕が最も少ない仕事（slack）があります。",
  "lessons.gantt.contest.ask": "重み付き納期遅れが最も小さくなるルールはどれですか。",
  "lessons.gantt.contest.why":
    "仕事も機械も同じなのに、順序が違うだけで値は{best}から{worst}まで変わります。どんな工場でも勝つルールはないので、実務ではいくつかを試します。",
  "lessons.gantt.search.title": "ルールを超えられるか",
  "lessons.gantt.search.text":
    "小さな工場に戻ります。チャートは4つのルールのうち最良のもので、総所要時間は{ruled}分です。ルールは先を読まず、待っている仕事があれば機械を空けておくこともしません。探索は多くのスケジュールを試すので、その両方ができます。紙の上で考えてみましょう。",
  "lessons.gantt.search.ask": "探索で得られる総所要時間は何分でしょうか。",
  "lessons.gantt.search.why":
    "探索の結果は{answer}分で、最良のルールとの差は{saved}分です。下界（どんなスケジュールも下回れない値）は{bound}です。下界に一致すれば最適です。差が残るときは、「証明する」でより良い解があるかどうかを確かめられます。",
  "lessons.kitchen.title": "厨房：料理をそろえて出す",
  "lessons.kitchen.about":
    "調理者は1人で、次の注文は分かりません。あえて遅く始める理由と、まとめて調理する効果を学びます。",
  "lessons.kitchen.hold.title": "あえて遅く始める",
  "lessons.kitchen.hold.text":
    "時刻0に、1つのテーブルがこの2品を注文しました。同時に出したいので、調理者は早くできる料理を待たせます。その料理は、自分の準備の時間に、遅い料理との合計時間の差を足した時刻になるまで、コンロにかけません。",
  "lessons.kitchen.hold.ask": "{quick} をコンロにかけるのは何秒の時点ですか。",
  "lessons.kitchen.hold.why":
    "準備は{prep}秒、{slow} との差は{difference}秒です。コンロにかけるのは{answer}秒で、時計はその時点で止めてあります。「再生」を押してみましょう。1人で2品を同時には仕上げられないため、完成は{spread}秒ずれます。",
  "lessons.kitchen.start.title": "何をそろえるか",
  "lessons.kitchen.start.text":
    "加熱を始める時刻の決め方は2つあります。ルール a は加熱が同時に終わるようにします。ルール b は加熱後の作業も計算に入れ、料理が同時に完成するようにします。各料理の仕上げにかかる時間と、調理者が1人であることに注目してください。",
  "lessons.kitchen.start.ask": "2品がそろうのが早いのは、どちらのルールですか。",
  "lessons.kitchen.start.why":
    "2品がそろうのは、ルール a で{a}秒、ルール b で{b}秒です。遅れる料理は a で{lateA}品、b で{lateB}品です。同時に加熱が終わると、料理は調理者の手が空くのを待つことになります。2つの厨房を最初から再生して確かめましょう。",
  "lessons.kitchen.joint.title": "まとめて調理する",
  "lessons.kitchen.joint.text":
    "{count}つのテーブルが {dish} を注文しました。今は1皿ずつ、{time}秒かけて準備をしています。そのうち1皿ごとに必要な作業は{extra}秒で、材料を出す・片付けるといった残りの作業は、まとめれば1回で済みます。そこで、後の注文も一緒に準備できるようにします（制限 iii）。",
  "lessons.kitchen.joint.ask": "{count}皿をまとめた準備には何秒かかりますか。",
  "lessons.kitchen.joint.why":
    "共通の{shared}秒と、{extra}秒×{count}皿で{answer}秒です。別々なら{alone}秒かかります。遅れる料理は{lateBefore}品から{lateAfter}品になります。",
  "lessons.kitchen.price.title": "代償はあるか",
  "lessons.kitchen.price.text":
    "次は{dishes}品のディナーのピークです。後の注文を準備に加えない場合（制限 i）、{lateBefore}品が遅れます。また{apartBefore}品は、同じテーブルの最初の料理から{together}秒より後に、ばらばらに出されます。ここでも制限 iii に切り替えます。",
  "lessons.kitchen.price.ask": "ばらばらに出される料理の数は、今と比べてどうなりますか。",
  "lessons.kitchen.price.why":
    "遅れる料理は{lateBefore}品から{lateAfter}品に、ばらばらに出される料理は{apartBefore}品から{apartAfter}品になります。まとめると時間は節約できますが、1品だけが同じテーブルのほかの料理より先に進むことがあります。ルールは複数の指標で評価しましょう。「調理者になる」も試してみてください。",
  "lessons.project.title": "作業員：誰が何をするか",
  "lessons.project.about": "スキルとシフトから作業員ごとの予定表を作り、ボトルネックを見つけます。",
  "lessons.project.modes.title": "作業への人の割り当て方",
  "lessons.project.modes.text":
    "この食品工場では、作業ごとに、あるスキルを持つ人が何人必要かが決まっています。担当できる人の組合せの1つ1つを、その作業のモードと呼びます。スケジュールでは、各作業の時刻に加えてモードも選びます。",
  "lessons.project.modes.ask": "作業「{task}」を担当できる組合せは何通りですか。",
  "lessons.project.modes.why":
    "{crews} です。人数が増えると組合せは急激に増えるため、エンジンは全部を列挙せず、空いている作業員をその都度割り当てます。",
  "lessons.project.shifts.title": "シフト",
  "lessons.project.shifts.text":
    "担当者は作業の間ずっとシフトに入っている必要があり、2つの作業を同時には担当できません。人が足りていれば、作業は並行して進められます。遅く出勤する人と、両方のスキルを持つ人に注目してください。",
  "lessons.project.shifts.ask": "両方の作業が終わるのは、最短で何時間後ですか。",
  "lessons.project.shifts.why":
    "{crews} 下界（どんなスケジュールも下回れない値）は{bound}時間です。プロジェクトが、最も長い作業より早く終わることはありません。",
  "lessons.project.absence.title": "欠勤と遅刻",
  "lessons.project.absence.text":
    "ふだんは{usual}時間で終わる作業です。今日は {away} が病欠で、{late} は時刻{arrival}まで来られません。両方のスキルを持つ作業員はどちらの作業も手伝えますが、同時に両方はできません。",
  "lessons.project.absence.ask": "今日、両方の作業が終わるのは、最短で何時間後ですか。",
  "lessons.project.absence.why":
    "{crews} 別の作業に欠かせない人を使ってすぐ始めるより、遅れて来る人を待つほうが早いこともあります。",
  "lessons.project.bottleneck.title": "ボトルネックを探す",
  "lessons.project.bottleneck.text":
    "この弁当工場では、朝の作業に{now}分かかります。設備か人を1つだけ増やせるとします。ガントチャートの下のグラフは、オーブンと各スキルの使用状況です。ほかの作業を待たせている原因を、ボトルネックといいます。",
  "lessons.project.bottleneck.ask": "朝の作業が最も短くなるのは、どれを増やしたときですか。",
  "lessons.project.bottleneck.why":
    "それぞれ評価回数{evaluations}回まで探索しました。{now}分だったものが、最も効く案では{best}分、最も効かない案では{worst}分になります。能力を増やして効果があるのは、作業が待たされている所だけです。投資の前にモデルで試しましょう。",
  "lessons.rice.title": "炊飯ライン：切り替えのコスト",
  "lessons.rice.about": "釜の組合せを決め、ラインの洗浄に使う時間が少なくなるように順序を考えます。",
  "lessons.rice.pots.title": "釜の組合せ",
  "lessons.rice.pots.text":
    "このラインは釜でご飯を炊きます。釜の大きさは {sizes} kg で、必ず満量で炊きます。余りは捨てることになるので、注文を満たす最小の重さを選び、その中で釜数が最も少ない組合せを使います。",
  "lessons.rice.pots.ask": "{kg} kg の注文 {order} には、釜をいくつ使いますか。",
  "lessons.rice.pots.why":
    "{mix} kg の組合せで、余りは {surplus} kg です。どの釜もラインを使う時間は同じなので、釜数がそのまま棒の長さになります。",
  "lessons.rice.flush.title": "切り替えには向きがある",
  "lessons.rice.flush.text":
    "ご飯の種類が変わるときは、水だけの釜（調整釜）を流してラインを洗います。調整釜にも、ご飯の釜と同じ時間がかかります。白飯（white）の後のわかめご飯（wakame）のように、前のご飯が次のご飯のベースなら、調整釜は少なくて済みます。ここでは注文は2つだけで、納期は考えません。",
  "lessons.rice.flush.ask": "早く終わるのはどちらの順序ですか。",
  "lessons.rice.flush.why":
    "{best} の調整釜は{bestPots}釜、納期順の {byDue} では{byDuePots}釜です。このように前後の組合せで変わる段取りを、順序依存の段取りといいます。",
  "lessons.rice.sequence.title": "納期と調整釜の両立",
  "lessons.rice.sequence.text":
    "次は、納期のある4つの注文です。ラインは06:00に動き始め、1分に1釜ずつ進みます。同じ種類の注文の間と、最後の注文の後には、調整釜は要りません。まず納期遅れの合計を最小にし、次に終了時刻を早くします。",
  "lessons.rice.sequence.ask": "最良の順序で最後になる注文はどれですか。",
  "lessons.rice.sequence.why":
    "最良の順序は {best} で、納期遅れは{bestLate}分、調整釜は{bestPots}釜です。納期順の {byDue} では、{byDueLate}分と{byDuePots}釜です。調整釜を減らせば、その後の注文がすべて早まります。",
  "lessons.rice.morning.title": "朝の注文全体",
  "lessons.rice.morning.text":
    "ラインは05:00に動き始め、40秒に1釜ずつ進みます。ある担当者は、いつも納期の早い注文から炊きます。別の担当者は、調整釜を減らすために同じ種類をまとめて炊きます。",
  "lessons.rice.morning.ask": "納期遅れの合計が小さいのはどちらですか。",
  "lessons.rice.morning.why":
    "納期遅れの合計は、納期順で{byDueLate}分、種類別で{groupedLate}分です。どちらも一方のことしか見ていません。両方を考える探索では、納期遅れ{bestLate}分、調整釜{bestPots}釜の計画が得られます。",
  "lessons.batch.title": "パン工房：バッチの大きさ",
  "lessons.batch.about":
    "小さいバッチは新鮮ですが、毎回段取りが必要です。目的によって計画がどう変わるかを学びます。",
  "lessons.batch.fresh.title": "いちばん新鮮なパン",
  "lessons.batch.fresh.text":
    "1台のオーブンで、時刻0から休まずにバッチ単位でパンを焼きます。トレーはバッチの終了時にまとめて焼き上がり、配送車を待ちます。この待ち時間の合計（納期ずれ）を最小にします。バッチを増やすほど焼き上がりは遅く、新鮮になりますが、配送車に遅れてはいけません。",
  "lessons.batch.fresh.ask":
    "最初の配送車は{due}分に{quantity}枚を積みます。最良の計画では、それまでにバッチをいくつ終えますか。",
  "lessons.batch.fresh.why":
    "{quantity}枚に{unit}分ずつかかり、{due}分の残りの時間で、{setup}分の段取りを何回できるかが決まります。この計画では{answer}回です。全体のバッチは {sizes} 枚で、納期ずれは{earliness}です。これは2本の階段の間の面積にあたります。",
  "lessons.batch.goal.title": "目的を変える",
  "lessons.batch.goal.text":
    "最も新鮮な計画のバッチは{batches}個です。今度は、どのトレーもできるだけ早く焼き上げたいとします。このときの指標は、各トレーの完了時刻の合計（滞留時間）です。",
  "lessons.batch.goal.ask": "最良の計画のバッチ数は、今と比べてどうなりますか。",
  "lessons.batch.goal.why":
    "バッチは {sizes} 枚になります。滞留時間は{flowBefore}から{flowAfter}に、納期ずれは{earlyBefore}から{earlyAfter}に変わります。段取りはその後のトレーをすべて遅らせるので、一方の目的には有利で、もう一方には不利です。「最良」は、目的を決めて初めて意味を持ちます。",
  "lessons.batch.idle.title": "オーブンを休ませる",
  "lessons.batch.idle.text":
    "新鮮さの話に戻ります。これまではオーブンを休ませられなかったので、遅く焼くには段取りを増やすしかなく、納期ずれの最小値は{before}でした。今度は、どのバッチの前でも待てるものとします。",
  "lessons.batch.idle.ask": "納期ずれの最小値はいくつになりますか。",
  "lessons.batch.idle.why":
    "バッチは {sizes} 枚で、オーブンは合計{idle}分休みます。配送車の出発と同時に焼き上がるトレーには、納期ずれがありません。モデルの前提1つが、解き方の工夫より大きく効くこともあります。",
  "lessons.batch.limit.title": "計画が存在しないとき",
  "lessons.batch.limit.text":
    "オーブンが古くなり、{setup}分だった段取りがだんだん長くなってきました。いずれ、どんな計画でも配送車に間に合わなくなります。各配送車の分を最も早く焼く方法を考えてみましょう。",
  "lessons.batch.limit.ask": "計画が存在する段取り時間は、最長で何分ですか（整数）。",
  "lessons.batch.limit.why":
    "{answer}分なら、{sizes} 枚のバッチで間に合います。{over}分では不可能であることをエンジンが証明します。「{reason}」このような問題を実行不可能といいます。",
  "lessons.jobshop.title": "ジョブショップ：遺伝的アルゴリズムの中身",
  "lessons.jobshop.about": "実際の2つの親を追いながら、交叉、Dshort、生存選択、修正を見ていきます。",
  "lessons.jobshop.chromosome.title": "スケジュールを染色体で表す",
  "lessons.jobshop.chromosome.text":
    "遺伝的アルゴリズム（GA）は、スケジュールの集団を持ち、そこからより良いものを生み出します。各スケジュールは、作業の開始順に仕事名を並べた染色体で表します。1つ目の A は仕事 A の最初の作業、2つ目の A は2番目の作業、という意味です。",
  "lessons.jobshop.chromosome.ask": "この親で、{machine} を最後に使う仕事はどれですか。",
  "lessons.jobshop.chromosome.why":
    "仕事ごとに遺伝子に番号を付けて機械を調べると、{machine} の順序は {turns} です。文字をどう並べ替えても正しいスケジュールとして読めるので、安心して交叉できます。この親の総所要時間は{makespan}分です。",
  "lessons.jobshop.crossover.title": "交叉",
  "lessons.jobshop.crossover.text":
    "2つの切断点をランダムに選びます。子は、その間にある親1の遺伝子をそのまま受け継ぎます。残りの場所には、まだ持っていない遺伝子を、親2に並んでいる順で左から入れていきます。",
  "lessons.jobshop.crossover.ask": "「?」の場所に入る遺伝子はどれですか。",
  "lessons.jobshop.crossover.why":
    "親2から {kept} を除くと、{rest} が残ります。最初の{left}個が切断点の前に、残りが後に入ります。子を読むときに使うのは文字だけなので、番号の順が前後してもかまいません。親の役割を入れ替えると子2ができます。",
  "lessons.jobshop.dshort.title": "Dshort で空き時間を詰める",
  "lessons.jobshop.dshort.text":
    "子を評価するには、遺伝子を1つずつ配置します。各作業を機械の最後尾に並べるだけでは、このチャートのように空き時間が残ります。Dshort は、同じ仕事の前の作業が終わった後で、その作業が収まる最も早い空き時間に入れます。",
  "lessons.jobshop.dshort.ask":
    "{machine} の枠付きの作業 {operation} は時刻{queued}に始まります。Dshort が最初に動かすのがこの作業です。開始時刻はいくつになりますか。",
  "lessons.jobshop.dshort.why":
    "この仕事は時刻{ready}に準備ができ、{machine} には時刻{answer}から入れます。後の作業も前に詰められ、総所要時間は{before}分から{after}分になります。シフトごとに作業者の熟練度が違うため、動いた棒の長さが変わることもあります。",
  "lessons.jobshop.survival.title": "生き残るのは誰か",
  "lessons.jobshop.survival.text":
    "2つの子の評価が終わりました。集団に残れるのは、この4つのうち2つだけです。この GA では、子1は親1と、子2は親2と、自分の親とだけ競います。親より良い場合に限って、子が親と入れ替わります。",
  "lessons.jobshop.survival.ask": "集団に残るのはどの2つですか。",
  "lessons.jobshop.survival.why":
    "{loser}は{lost}分なのに消え、{won}分の{winner}が残ります。常に上位2つを残すと、集団はすぐに似た個体ばかりになり、交叉しても新しいものがほとんど生まれなくなります。",
  "lessons.jobshop.repair.title": "作業者配置の修正",
  "lessons.jobshop.repair.text":
    "もう1つの染色体である作業者配置は、各シフトで誰がどの機械を担当するかを表します。ここでは別の親の組を交叉します。子は親1の写しから始めます。切断点の間の機械を左から順に見て、親2でその機械を担当している作業者と、今の担当者を入れ替えます。その結果、扱えない機械に回される人が出ることがあります。",
  "lessons.jobshop.repair.ask": "扱えない機械の担当になってしまうのは誰ですか。",
  "lessons.jobshop.repair.why":
    "{stuck} が、熟練度0の {machine} に回されます。そこで子を修正し、{stuck} を {elsewhere} に移して、{helper} が {machine} を担当します。1回で直らないときは入れ替えを連鎖させるので、実行できないという理由で捨てられる子はありません。",
  "lessons.jobshop.race.title": "何千もの子の後で",
  "lessons.jobshop.race.text":
    "次は大きな工場で、納期遅れの合計を最小にします。チャートは強力なディスパッチングルール atc の結果です。ここまで見てきた GA は oga で、作業を、それを待たせていた作業の前に移す突然変異も行います。論文の pga は、遅れている仕事を前に寄せるなどの工夫を加えたものです。各 GA を乱数（シード）を変えて{seeds}回ずつ、評価回数{evaluations}回まで実行します。",
  "lessons.jobshop.race.ask": "納期遅れの合計が平均で最も小さいのはどれですか。",
  "lessons.jobshop.race.why":
    "ルールでは{rule}分、平均では oga が{oga}分、pga が{pga}分です。チャートは全実行のうち最良のものです。GA の結果はシードによって変わるため、範囲が重なっている場合、{seeds}回の実行では優劣を決められません。実験のページでは、もっと多く実行できます。",
};
