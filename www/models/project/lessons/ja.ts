export const words = {
  "lessons.project.title": "資源制約と作業者の割り当て",
  "lessons.project.about":
    "スキルとシフトから担当者を決め、全体を遅らせている資源を見つけられるようになります。",
  "lessons.project.timing":
    "ステップ1〜3は食品工場の論文の5人の例で、手早く進みます。ステップ4では、選んだ理由を議論させてください。",
  "lessons.project.mistakes":
    "2つのスキルを持つ人を、同時に2つの作業に使う。どの作業もできるだけ早く始めようとする。最も忙しい資源を、試さずにボトルネックと決める。",
  "lessons.project.modes.title": "作業への人の割り当て方",
  "lessons.project.modes.text":
    "この食品工場では、作業ごとに、あるスキルを持つ人が何人必要かが決まっています。担当できる人の組合せの1つ1つを、その作業のモードと呼びます。スケジュールでは、各作業の時刻に加えてモードも選びます。",
  "lessons.project.modes.ask": "作業「{task}」を担当できる組合せは何通りですか。",
  "lessons.project.modes.why":
    "{crews}です。人数が増えると組合せは急激に増えるため、エンジンは全部を列挙せず、空いている作業者をその都度割り当てます。",
  "lessons.project.shifts.title": "シフト",
  "lessons.project.shifts.text":
    "担当者は作業の間ずっとシフトに入っている必要があり、2つの作業を同時には担当できません。人が足りていれば、作業は並行して進められます。遅く出勤する人と、両方のスキルを持つ人に注目してください。",
  "lessons.project.shifts.ask": "両方の作業が終わるのは、最短で何時間後ですか。",
  "lessons.project.shifts.why":
    "{crews}下界（どんなスケジュールも下回れない値）は{bound}時間です。プロジェクトが、最も長い作業より早く終わることはありません。",
  "lessons.project.absence.title": "欠勤と遅刻",
  "lessons.project.absence.text":
    "ふだんは{usual}時間で終わる作業です。今日は{away}が病欠で、{late}は時刻{arrival}まで来られません。両方のスキルを持つ作業者はどちらの作業も手伝えますが、同時に両方はできません。",
  "lessons.project.absence.ask": "今日、両方の作業が終わるのは、最短で何時間後ですか。",
  "lessons.project.absence.why":
    "{crews}別の作業に欠かせない人を使ってすぐ始めるより、遅れて来る人を待つほうが早いこともあります。",
  "lessons.project.bottleneck.title": "ボトルネックを探す",
  "lessons.project.bottleneck.text":
    "この弁当工場では、朝の作業に{now}分かかります。設備か人を1つだけ増やせるとします。グラフは、オーブンと各スキルの使用状況です。ほかの作業を待たせている原因を、ボトルネックといいます。",
  "lessons.project.bottleneck.ask": "朝の作業が最も短くなるのは、どれを増やしたときですか。",
  "lessons.project.bottleneck.why":
    "それぞれ評価回数{evaluations}回まで探索しました。{now}分だったものが、最も効く案では{best}分、最も効かない案では{worst}分になります。能力を増やして効果があるのは、作業が待たされている所だけです。投資の前にモデルで試しましょう。",
  "lessons.workers": "作業者の一覧",
  "lessons.skills": "スキル",
  "lessons.shift": "シフト",
  "lessons.always": "終日",
  "lessons.tasks": "作業の一覧",
  "lessons.task": "作業",
  "lessons.crew": "必要な人数",
  "lessons.hours": "時間",
  "lessons.crewOf": "{task}は{crew}が時刻{start}から{end}まで担当します。",
  "lessons.oven": "2台目のオーブン",
  "lessons.newcomer": "源太",
  "lessons.hire": "{skill}の作業者をもう1人",
  "lessons.asItIs": "現状のまま",

  "lessons.paths.title": "クリティカルパス",
  "lessons.paths.about":
    "最早・最遅時刻、余裕、クリティカルパスを求め、アローダイアグラムを読めるようになります。",
  "lessons.paths.timing":
    "ステップ1と2の後は、1手ずつ進めながら残りの計算をクラスに答えさせます。アローダイアグラムを扱わない授業では、ステップ5は省けます。",
  "lessons.paths.mistakes":
    "後退計算でも最大値をとる。同じ経路の2つの作業で、同じ余裕を二重に使う。ダミー作業の向きを逆に描く。",
  "lessons.paths.forward.title": "できるだけ早く",
  "lessons.paths.forward.text":
    "箱は作業で、矢印の先の作業は、元の作業が終わるまで始められません。人手は十分にあり、作業は並行して進められます。上の段は、0日目から数えた最早開始時刻、所要時間、最早完了時刻です。",
  "lessons.paths.forward.ask": "{task}の先行作業は{others}です。最早開始時刻はいつですか。",
  "lessons.paths.forward.why":
    "すべてが終わる必要があるので、最も遅いものが決め手です：{start}。これを最初の作業から最後まで行うのが前進計算で、プロジェクトは{length}日かかると分かります。",
  "lessons.paths.backward.title": "できるだけ遅く",
  "lessons.paths.backward.text":
    "次は完了を{length}日目に固定し、後ろから考えます。完了を遅らせずに、各作業はどこまで遅くできるでしょうか。下の段は、左が最遅開始時刻、右が最遅完了時刻です。",
  "lessons.paths.backward.ask": "{task}の後続作業は{others}です。最遅完了時刻はいつですか。",
  "lessons.paths.backward.why":
    "どの後続作業にも間に合う必要があるので、最遅開始時刻の最小値をとります：{finish}。これが後退計算です。前進では最大値、後退では最小値をとります。",
  "lessons.paths.float.title": "全余裕",
  "lessons.paths.float.text":
    "前進計算と後退計算が終わりました。各作業には、最早開始時刻から最遅完了時刻までの枠があります。枠にぴったりの作業も、ゆとりのある作業もあります。",
  "lessons.paths.float.ask": "{name}は、プロジェクトを遅らせずに何日まで遅れられますか。",
  "lessons.paths.float.why":
    "全余裕は{latest_start} − {earliest_start}です。ただし使えば{next}が遅れ、その余裕も減るので、自由余裕は{free_float}です。余裕のない作業をつないだものがクリティカルパスで、ネットワークで最も長い経路です。",
  "lessons.paths.delay.title": "クリティカルパスは動く",
  "lessons.paths.delay.text":
    "プロジェクトは{before}日かかり、{name}はクリティカルパス上にありません。ところが、{name}が予定より{by}日長くかかると分かりました。",
  "lessons.paths.delay.ask": "プロジェクトは何日かかるようになりますか。",
  "lessons.paths.delay.why":
    "{total_float}日は余裕が吸収し、残りの{rest}日だけ完了が遅れます。クリティカルパスは{path}に変わりました。余裕の少ない作業にも注意が必要です。ワークスペースのスライダーで、ほかの所要時間も試してください。",
  "lessons.paths.dummy.title": "アローダイアグラム",
  "lessons.paths.dummy.text":
    "アローダイアグラムでは、作業を2つの結合点を結ぶ矢印で表します。結合点から出る作業は、そこへ入るすべての作業を待ちます。{shared}と{other}が同じ結合点に入り、そこから{single}と{double}が出るように描いたとします。",
  "lessons.paths.dummy.ask": "その図が表してしまう、誤った関係はどれですか。",
  "lessons.paths.dummy.why":
    "{single}が待つのは{shared}だけなので、別の結合点{from}から出す必要があります。そして所要時間0のダミー作業を{from}から{to}へ引けば、{double}は両方を待つことになります。",
  "lessons.waitsFor": "{task}は{first}を待つ",
  "lessons.crashing.title": "不確実性と日程短縮",
  "lessons.crashing.about":
    "期日を守れる確率を求め、プロジェクトを最も安く短縮する方法を見つけられるようになります。",
  "lessons.crashing.timing":
    "ステップ1と2はPERT、残りは日程短縮で、どちらも単独で扱えます。ステップ4は2人1組で5分ほど考えさせます。",
  "lessons.crashing.mistakes":
    "分散ではなく標準偏差を足す。クリティカルでない作業を短縮する。クリティカルパスが2本あるのに1本だけ縮める。",
  "lessons.crashing.mean.title": "三点見積り",
  "lessons.crashing.mean.text":
    "作業にかかる時間は、正確には分かりません。そこでPERTでは、楽観値（o）、最可能値（m）、悲観値（p）の3つを見積もり、期待値を（o + 4m + p） ÷ 6とします。",
  "lessons.crashing.mean.ask": "「{task}」の期待値はいくつですか。",
  "lessons.crashing.mean.why":
    "({low} + 4 × {likely} + {high}) ÷ 6 = {mean}です。うまくいく幅より、こじれる幅のほうが大きいので、最可能値より長くなります。分散は ((p − o) ÷ 6)² = {variance}で、この中では最大です。",
  "lessons.crashing.chance.title": "間に合う確率",
  "lessons.crashing.chance.text":
    "教科書の方法では、クリティカルパスに沿って期待値と分散を足します（{mean}と{variance}）。正規分布によれば、{date}日目までに終わる確率は{book}%です。各作業の時間を乱数で決めて、{samples}回試してみましょう。",
  "lessons.crashing.chance.ask": "{date}日目までに終わる回数は、教科書の値と比べてどうなりますか。",
  "lessons.crashing.chance.why":
    "{simulated}%しかありません。プロジェクトはすべての経路を待ちますが、教科書の経路が最長になるのは{onPath}%だけです。長さの近い経路がほかにあると、教科書の方法は楽観的すぎます。",
  "lessons.crashing.first.title": "時間を買う",
  "lessons.crashing.first.text":
    "費用をかければ作業を短縮できます。短縮する意味があるのは、クリティカルな作業だけです。1日あたりの費用は{prices}なので、{task}から始めます。ほかの経路の長さにも注目してください。",
  "lessons.crashing.first.ask": "{task}だけを縮めて、プロジェクトは最大で何日短くできますか。",
  "lessons.crashing.first.why":
    "{from}日から{to}日までです。そこでほかの経路の余裕がなくなり、クリティカルになります。この先は、すべてのクリティカルパスを同時に縮めなければなりません。",
  "lessons.crashing.cut.title": "最小カット",
  "lessons.crashing.cut.text":
    "いまは、すべての経路がクリティカルです。それらをすべて縮める作業の組を、カットと呼びます。1日あたりの費用は{prices}です。{crashed}は限界まで縮めてありますが、1日戻せば、その分の費用も戻ります。",
  "lessons.crashing.cut.ask": "さらに1日縮めるための追加費用は、最小でいくらですか。",
  "lessons.crashing.cut.why":
    "{tasks}を縮めます。{lengthened}を通る経路は2日縮むので、1日戻せます：{cost}。いつも最も安い作業を選び、後戻りしない方法では{greedy}かかります。",
  "lessons.crashing.cheapest.title": "どこでやめるか",
  "lessons.crashing.cheapest.text":
    "表は、期間ごとの作業の最小費用（直接費）です。このほかに、プロジェクトが続く間、現場の維持に1日{overhead}かかります。これが間接費です。",
  "lessons.crashing.cheapest.ask": "総費用が最小になる期間は何日ですか。",
  "lessons.crashing.cheapest.why":
    "1日縮めるごとに{overhead}浮きます。最後に縮めた1日の費用は{last}、次の1日は{next}なので、そこでやめます。総費用は{total}です。1日の値段は上がる一方なので、その先にもっと安い期間はありません。",
  "lessons.lengths": "プロジェクトの所要日数",
  "lessons.directCosts": "期間ごとの最小費用",
  "lessons.days": "日数",
  "lessons.directCost": "直接費",
};
