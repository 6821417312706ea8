export const words = {
  "lessons.gantt.title": "ガントチャート、評価指標、α | β | γ",
  "lessons.gantt.about": "ガントチャートを読み、評価指標を計算し、問題を α | β | γ で表せるようになります。",
  "lessons.gantt.timing":
    "ステップ1〜5は約15分で、導入に向いています。単元2に進む前に、ステップ6〜8の評価指標を済ませてください。",
  "lessons.gantt.mistakes":
    "機械の遊休時間とジョブの待ち時間を混同する。総納期遅れで、早く終わった分を差し引く。平均を、遅れたジョブの数だけで割る。",
  "lessons.gantt.idle.title": "行を読む",
  "lessons.gantt.idle.text":
    "ガントチャートはスケジュールを図にしたものです。横軸が時間、各行が機械で、1本のバーが1つの作業（あるジョブがその機械を使う時間）です。バーのないところでは機械が空いています。最後のバーが終わる時刻を総所要時間といい、ここでは{makespan}分です。",
  "lessons.gantt.idle.ask": "時刻0から{makespan}までの間に、{machine}が空いているのは何分ですか。",
  "lessons.gantt.idle.why":
    "{machine}のバーは合計{busy}分なので、{makespan} − {busy} = {answer}です。ジョブは前の作業を終えないと次に進めないため、ジョブが残っていても機械が空くことがあります。",
  "lessons.gantt.waiting.title": "ジョブを追う",
  "lessons.gantt.waiting.text":
    "ジョブは、機械が変わっても同じ色で描かれます。どのジョブも時刻0から始められるので、完了前でバーのない時間は待ち時間です。チャート上部の「ジョブ別」で、ジョブごとの行に切り替えられます。",
  "lessons.gantt.waiting.ask": "待ち時間が最も長いジョブはどれですか。",
  "lessons.gantt.waiting.why":
    "{job}は時刻{end}に終わりますが、作業は{work}分だけなので、{wait}分待っています。チャートで枠が付いているのはそのクリティカルパス、つまり完了時刻を決めている作業の連なりです。",
  "lessons.gantt.rule.title": "優先規則",
  "lessons.gantt.rule.text":
    "2つのジョブが同じ機械を使いたいとき、どちらを先にすればよいでしょうか。優先規則は、機械が空くたびに、その機械を待っているジョブから1つをその場で選びます。spt は、処理時間が最も短い作業を選ぶ規則です。",
  "lessons.gantt.rule.ask": "spt では、時刻0に{machine}はどのジョブを選びますか。",
  "lessons.gantt.rule.why":
    "待っているのは最初の工程が{machine}のジョブだけで、その中で最も短いのが{time}分の{job}です。同じ選び方を繰り返すと、総所要時間{makespan}分のこのスケジュールができます。チャートの上のリストで、ほかの規則も試してみましょう。",
  "lessons.gantt.contest.title": "どの規則が良いか",
  "lessons.gantt.contest.text":
    "この印刷所は手に余る仕事を抱えています。納期に1分遅れるごとにそのジョブの重みだけ損をし、その合計を重み付き総納期遅れといいます。選び方には、最も長く待っているジョブ（fifo）、最も短い作業（spt）、納期が最も早いジョブ（edd）、余裕が最も少ないジョブ（slack）があります。",
  "lessons.gantt.contest.ask": "重み付き総納期遅れが最も小さくなる規則はどれですか。",
  "lessons.gantt.contest.why":
    "ジョブも機械も同じなのに、順序が違うだけで値は{best}から{worst}まで変わります。どんな工場でも勝つ規則はないので、実務ではいくつかを試します。",
  "lessons.gantt.search.title": "規則を超えられるか",
  "lessons.gantt.search.text":
    "小さな工場に戻ります。チャートは4つの規則のうち最良のもので、総所要時間は{ruled}分です。規則は先を読まず、待っているジョブがあれば機械を空けておくこともしません。探索は多くのスケジュールを試すので、その両方ができます。紙の上で考えてみましょう。",
  "lessons.gantt.search.ask": "探索で得られる総所要時間は何分でしょうか。",
  "lessons.gantt.search.why":
    "探索の結果は{answer}分で、最良の規則との差は{saved}分です。下界（どんなスケジュールも下回れない値）は{bound}です。下界に一致すれば最適です。差が残るときは、「証明する」でより良い解があるかどうかを確かめられます。",
  "lessons.jobshop.title": "遺伝的アルゴリズムと局所探索",
  "lessons.jobshop.about":
    "染色体の交叉とデコードを行い、探索が局所最適解から抜け出す仕組みを説明できるようになります。",
  "lessons.jobshop.timing":
    "ステップ1〜6はジョブショップの論文の GA で、約22分です。ステップ7〜9の局所探索は独立しているので、先に扱ってもかまいません。",
  "lessons.jobshop.mistakes":
    "親2の遺伝子を、順序ではなく位置で写す。1つのシードの結果で GA の優劣を決める。局所最適解を最適解だと思い込む。",
  "lessons.jobshop.chromosome.title": "スケジュールを染色体で表す",
  "lessons.jobshop.chromosome.text":
    "遺伝的アルゴリズム（GA）は、スケジュールの集団を持ち、そこからより良いものを生み出します。各スケジュールは、作業の開始順にジョブ名を並べた染色体で表します。1つ目の A はジョブ A の最初の作業、2つ目の A は2番目の作業、という意味です。",
  "lessons.jobshop.chromosome.ask": "この親で、{machine}を最後に使うジョブはどれですか。",
  "lessons.jobshop.chromosome.why":
    "ジョブごとに遺伝子に番号を付けて機械を調べると、{machine}の順序は{turns}です。文字をどう並べ替えても正しいスケジュールとして読めるので、安心して交叉できます。この親の総所要時間は{makespan}分です。",
  "lessons.jobshop.crossover.title": "交叉",
  "lessons.jobshop.crossover.text":
    "2つの切断点をランダムに選びます。子は、その間にある親1の遺伝子をそのまま受け継ぎます。残りの場所には、まだ持っていない遺伝子を、親2に並んでいる順で左から入れていきます。",
  "lessons.jobshop.crossover.ask": "「?」の場所に入る遺伝子はどれですか。",
  "lessons.jobshop.crossover.why":
    "親2から{kept}を除くと、{rest}が残ります。最初の{left}個が切断点の前に、残りが後に入ります。子を読むときに使うのは文字だけなので、番号の順が前後してもかまいません。親の役割を入れ替えると子2ができます。",
  "lessons.jobshop.dshort.title": "Dshort で空き時間を詰める",
  "lessons.jobshop.dshort.text":
    "子を評価するには、遺伝子を1つずつ配置します。各作業を機械の最後尾に並べるだけでは、このチャートのように空き時間が残ります。Dshort は、同じジョブの前の作業が終わった後で、その作業が収まる最も早い空き時間に入れます。",
  "lessons.jobshop.dshort.ask":
    "{machine}の枠付きの作業{operation}は時刻{queued}に始まります。Dshort が最初に動かすのがこの作業です。開始時刻はいくつになりますか。",
  "lessons.jobshop.dshort.why":
    "このジョブは時刻{ready}に準備ができ、{machine}には時刻{answer}から入れます。後の作業も前に詰められ、総所要時間は{before}分から{after}分になります。シフトごとに作業者の熟練度が違うため、動いたバーの長さが変わることもあります。",
  "lessons.jobshop.survival.title": "生き残るのは誰か",
  "lessons.jobshop.survival.text":
    "2つの子の評価が終わりました。集団に残れるのは、この4つのうち2つだけです。この GA では、子1は親1と、子2は親2と、自分の親とだけ競います。親より良い場合に限って、子が親と入れ替わります。",
  "lessons.jobshop.survival.ask": "集団に残るのはどの2つですか。",
  "lessons.jobshop.survival.why":
    "{loser}は{lost}分なのに消え、{won}分の{winner}が残ります。常に上位2つを残すと、集団はすぐに似た個体ばかりになり、交叉しても新しいものがほとんど生まれなくなります。",
  "lessons.jobshop.repair.title": "作業者配置の修復",
  "lessons.jobshop.repair.text":
    "もう1つの染色体である作業者配置は、各シフトで誰がどの機械を担当するかを表します。ここでは別の親の組を交叉します。子は親1の写しから始めます。切断点の間の機械を左から順に見て、親2でその機械を担当している作業者と、今の担当者を入れ替えます。その結果、扱えない機械に回される人が出ることがあります。",
  "lessons.jobshop.repair.ask": "扱えない機械の担当になってしまうのは誰ですか。",
  "lessons.jobshop.repair.why":
    "{stuck}が、熟練度0の{machine}に回されます。そこで子を修復し、{stuck}を{elsewhere}に移して、{helper}が{machine}を担当します。1回で直らないときは入れ替えを連鎖させるので、実行できないという理由で捨てられる子はありません。",
  "lessons.jobshop.race.title": "何千もの子の後で",
  "lessons.jobshop.race.text":
    "次は大きな工場で、総納期遅れを最小にします。チャートは強力な優先規則 atc の結果です。ここまで見てきた GA は oga で、作業を、それを待たせていた作業の前に移す突然変異も行います。論文の pga は、遅れているジョブを前に寄せるなどの工夫を加えたものです。各 GA を乱数（シード）を変えて{seeds}回ずつ、評価回数{evaluations}回まで実行します。",
  "lessons.jobshop.race.ask": "総納期遅れが平均で最も小さいのはどれですか。",
  "lessons.jobshop.race.why":
    "規則では{rule}分、平均では oga が{oga}分、pga が{pga}分です。チャートは全実行のうち最良のものです。GA の結果はシードによって変わるため、範囲が重なっている場合、{seeds}回の実行では優劣を決められません。実験のページでは、もっと多く実行できます。",
  "lessons.teams": "4つのジョブと4台の機械を、2つの班が交代で担当します。",
  "lessons.team": "葵 勉 千恵 大輔 恵美 文也 源太 花",
  "lessons.routes": "ジョブの一覧",
  "lessons.routes.about": "工程順には、使う機械とその処理時間（分）を順に示しています。",
  "lessons.route": "工程順",
  "lessons.release": "着手可能",
  "lessons.waits": "待ち時間（分）",
  "lessons.gap.lanes.resource": "機械別",
  "lessons.gap.lanes.item": "ジョブ別",
  "lessons.gap.key.marked": "最初に動く作業",
  "lessons.parent": "親{number}",
  "lessons.child": "子{number}",
  "lessons.chromosome": "ジョブ染色体",
  "lessons.chromosome.about": "左から右へ読みます。1つの箱が1つの遺伝子です。",
  "lessons.crossover": "2点交叉",
  "lessons.crossover.about": "破線が切断点です。A2 はジョブ A の2つ目の遺伝子です。",
  "lessons.queued": "適用前：各作業を機械の最後尾に並べた場合",
  "lessons.closed": "適用後：Dshort で空き時間を使った場合",
  "lessons.survives": "✓ 生き残る",
  "lessons.dropped": "✗ 消える",
  "lessons.roster": "作業者配置の1シフト分",
  "lessons.roster.about": "箱は機械とその担当者です。破線が切断点です。",
  "lessons.crossed": "交叉した直後の子",
  "lessons.repaired": "修復した後の子",
  "lessons.skillLevels": "熟練度",
  "lessons.skillLevels.about": "1が標準の速さです。0はその機械を扱えないことを表します。",
  "lessons.race.about": "シードごとの結果の平均です。かっこ内は最良と最悪の値で、小さいほど良い値です。",

  "lessons.bottleneck.title": "ジョブショップ：優先規則、グラフ、ボトルネック",
  "lessons.bottleneck.about":
    "機械が待つほうがよい場合を知り、スケジュールをグラフとして読み、機械1台ずつ組み立てられるようになります。",
  "lessons.bottleneck.timing":
    "ステップ3の後は、各自の端末で矢印を反転させてみます。ステップ4と5には、単元2の最大納期ずれを使います。",
  "lessons.bottleneck.mistakes":
    "ヘッドにその作業自身の時間を含める。ジョブの工程順だけをたどり、機械の矢印を忘れる。クリティカルでない矢印を反転する。",
  "lessons.bottleneck.bestRule": "4つの優先規則の最良",
  "lessons.bottleneck.critical": "クリティカル",
  "lessons.bottleneck.lmax": "避けられない遅れ（Lmax）",
  "lessons.bottleneck.wait.title": "待つと得をするとき",
  "lessons.bottleneck.wait.text":
    "優先規則は、待っているジョブがあれば機械を遊ばせません。そのため{job}が時刻{arrival}に着くのに、{machine}は時刻{free}に{held}を始めます。全体の終了は{ruled}です。",
  "lessons.bottleneck.wait.ask": "{machine}が待って{job}を先に処理すると、総所要時間はいくつですか。",
  "lessons.bottleneck.wait.why":
    "{job}には後の作業が残っているので、少し待つだけで終了が{ruled}から{answer}になります。優先規則ではこれを見つけられません。Giffler–Thompson 法は、ほかの作業が終わる前に着くジョブも候補に入れるので見つけられます。1ステップずつ進めて確かめましょう。",
  "lessons.bottleneck.head.title": "スケジュールをグラフで見る",
  "lessons.bottleneck.head.text":
    "箱は作業で、機械と処理時間が書いてあります。矢印は「終わってから次を始める」という意味で、横はジョブの工程順、行をまたぐものは機械の順序です。下の数はヘッド、つまり最早開始時刻です。",
  "lessons.bottleneck.head.ask": "{machine}での{job}のヘッドはいくつですか。",
  "lessons.bottleneck.head.why":
    "ジョブは時刻{byRoute}に、機械は時刻{byMachine}に空きます。両方が必要なので、開始は{answer}です。ヘッドはその箱までの最長パスの長さで、全体の最長パス（クリティカルパス）の長さが総所要時間{makespan}です。",
  "lessons.bottleneck.reverse.title": "どの矢印が効くか",
  "lessons.bottleneck.reverse.text":
    "太い矢印がクリティカルパスで、長さは{makespan}です。ヘッドの右の数はテール、つまりその箱の後の最長パスの長さです。行をまたぐ矢印を反転すると、機械の上で隣り合う2つが入れ替わります。",
  "lessons.bottleneck.reverse.ask": "1本だけ反転するとき、最も短くなるのはどれですか。",
  "lessons.bottleneck.reverse.why":
    "総所要時間は{best}になります。クリティカルパスの外の矢印を反転してもパスは残るので、{makespan}より短くはなりません。効くのはクリティカルな矢印だけで、それも必ずではありません。グラフのボタンを押して試しましょう。",
  "lessons.bottleneck.choose.title": "ボトルネックを見つける",
  "lessons.bottleneck.choose.text":
    "今度はどの機械も順序が未定で、最も長いジョブは{length}かかります。機械を1台だけ考えます。各箱はヘッド（左）より前には始められず、後にはテール（右）が続きます。最良の順序でも、終了が{length}を超えることがあります。",
  "lessons.bottleneck.choose.ask": "終了を最も遅らせる機械はどれですか。",
  "lessons.bottleneck.choose.why":
    "{machine}は最良の順序でも{lateness}遅らせます。これがボトルネックなので、その順序を最初にグラフへ加え、ほかの機械がそれに合わせます。ステップを進めると、ボトルネックが次の機械へ移ります。",
  "lessons.bottleneck.again.title": "決めた順序を見直す",
  "lessons.bottleneck.again.text":
    "{machine}の順序は{old}が最後でした。その後{second}の順序が決まり、最長パスは{was}に延びました。{machine}のヘッドも変わったので、その順序を外して解き直します。",
  "lessons.bottleneck.again.ask": "このヘッドとテールなら、{machine}が最後に処理すべきジョブはどれですか。",
  "lessons.bottleneck.again.why":
    "今は{job}の到着が最も遅く、それを待つと{old}が遅れます。新しい順序で最長パスは{was}から{now}になり、最終的な総所要時間は{makespan}です。これは近似解法で、大きな問題ではたいてい優先規則に勝ちますが、最適には届きません。",
};
