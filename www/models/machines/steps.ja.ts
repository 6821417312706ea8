export const steps = {
  "say.machines.needs_one_machine": "この方法は 1 機械用です。auto など別の方法を選んでください。",
  "say.machines.needs_moore": "ムーア法は、先行関係のない 1 機械用です。auto など別の方法を選んでください。",
  "say.machines.needs_preemption":
    "この方法はジョブを中断します。preempt = true を加えるか、spt を選んでください。",
  "say.machines.needs_mcnaughton":
    "マクノートンの規則は、中断ができ、着手可能時刻も先行関係もない同一並列機械用です。preempt = true を加えるか、別の方法を選んでください。",
  "say.machines.needs_johnson":
    "ジョンソン法は 2 機械か 3 機械のフローショップ用です。機械がもっと多いときは cds か neh を選んでください。",
  "say.machines.needs_flow":
    "この方法は 2 機械以上のフローショップ用です。auto など別の方法を選んでください。",
  "say.machines.needs_lapt": "この規則は 2 機械のオープンショップ用です。auto など別の方法を選んでください。",
  "say.machines.needs_branching":
    "この分枝限定法は、{jobs} ジョブ、{operations} 工程までの 1 機械かフローショップ用です。auto を選んでください。",
  "say.machines.needs_subsets":
    "この動的計画法は、着手可能時刻も段取りもない {jobs} ジョブまでの 1 機械用です。auto を選んでください。",
  "say.machines.opening": "まだ何も決まっていません。ジョブの数は {jobs} です。",
  "say.machines.cut_short":
    "手順が多すぎて読めないため、表示はここまでです。方法自体は結果が出るまで続きます。",
  "say.machines.line_while_left": "ジョブが残っている間：",
  "say.machines.title_order": "順序",
  "say.machines.title_to_come": "未処理",
  "say.machines.heading_total": "合計時間",
  "say.machines.heading_makespan": "メイクスパン",
  "say.machines.heading_value": "{symbol}",
  "say.machines.line_free_machine":
    "機械が空き、始められるジョブがある次の時刻へ進む。ジョブが 1 つならそれを始める。",
  "say.machines.line_first_machine":
    "最初の機械が空き、始められるジョブがある次の時刻へ進む。ジョブの時間は全機械の合計とする。",
  "say.machines.line_static_ratio":
    "複数が待っていれば、時刻 0 でのクリティカル比 = 納期 ÷ 時間を比べる。最小が最良。",
  "say.machines.line_lapt": "複数が待っていれば、他方の機械での残り時間を比べる。最長が最良。",
  "say.machines.heading_elsewhere": "他方での残り",
  "say.machines.by_lapt":
    "{machine} は {start} から {end} まで {job} を処理します。他方の機械での残り時間 {value} が最長だからです。",
  "say.machines.line_each_event": "ジョブが着手可能になるか終わるたびに：",
  "say.machines.line_list_available": "処理中のものも含め、処理できるジョブを挙げる。",
  "say.machines.line_run_earliest":
    "納期の早い順に、各機械へ 1 つずつ割り当てる。同じなら先に書かれたジョブ。",
  "say.machines.line_run_shortest":
    "残り時間の短い順に、各機械へ 1 つずつ割り当てる。同じなら先に書かれたジョブ。",
  "say.machines.heading_time_left": "残り時間",
  "say.machines.which_runs": "{time} に処理できるジョブは {count} 個です。次はどれでしょう？",
  "say.machines.runs_unopposed":
    "{start} から {end} まで {jobs} を処理します。他に処理できるジョブがないからです。",
  "say.machines.runs_earliest":
    "{start} から {end} まで {jobs} を処理します。これより納期の早いジョブがないからです。",
  "say.machines.runs_shortest":
    "{start} から {end} まで {jobs} を処理します。これより残りの短いジョブがないからです。",
  "say.machines.preempts_earliest":
    "{others} を中断し、{start} から {end} まで {jobs} を処理します。これより納期の早いジョブがないからです。",
  "say.machines.preempts_shortest":
    "{others} を中断し、{start} から {end} まで {jobs} を処理します。これより残りの短いジョブがないからです。",
  "say.machines.line_by_due_date": "納期順に、各ジョブについて：",
  "say.machines.line_add": "末尾に加える。",
  "say.machines.line_drop": "遅れるなら、ここまでで最長のジョブを外す。同じなら先に書かれたジョブ。",
  "say.machines.line_append": "外したジョブを最後に置く。",
  "say.machines.title_kept": "間に合う",
  "say.machines.title_dropped": "外した",
  "say.machines.on_time": "{job} は {end} に終わり、納期は {due} なので残します。",
  "say.machines.never_late": "{job} は {end} に終わり、納期がないので残します。",
  "say.machines.late":
    "{job} は {end} に終わりますが、納期は {due} です。どれかが遅れます。どれにしましょう？",
  "say.machines.dropped":
    "{job} を外します。時間 {time} がここまでで最長だからです。残りは {end} までに終わります。",
  "say.machines.appended": "外したジョブを最後に置きます：{jobs}。",
  "say.machines.line_list_last": "未配置の後続ジョブがないジョブを挙げる。",
  "say.machines.line_latest_due": "納期が最も遅いものを、最後の空き位置に置く。同じなら先に書かれたジョブ。",
  "say.machines.which_last": "{place} 番目に置けるジョブは {count} 個です。どれにしましょう？",
  "say.machines.last_alone": "{job} を {place} 番目に置きます。他に置けるジョブがないからです。",
  "say.machines.last_undated": "{job} を {place} 番目に置きます。納期がないからです。",
  "say.machines.last_by_due": "{job} を {place} 番目に置きます。納期 {due} が最も遅いからです。",
  "say.machines.line_length": "最長のジョブと平均負荷（切り上げ）の大きいほうを T とする。",
  "say.machines.line_each_listed": "書かれた順に、各ジョブについて：",
  "say.machines.line_lay": "直前のジョブに続けて置く。",
  "say.machines.line_wrap": "T を超える分は、次の機械の先頭へ回す。",
  "say.machines.length":
    "最長のジョブは {longest}、平均負荷は {total} ÷ {machines} なので、T = {length} です。",
  "say.machines.laid": "{job} は {machine} の {start} から {end} に収まります。",
  "say.machines.wrapped":
    "{job} は {machine} で {start} から {length} まで処理し、残りの {rest} を {other} の先頭へ回します。",
  "say.machines.line_pairs": "ジョブの {first} での時間を a、{second} での時間を b とする。",
  "say.machines.line_least": "残りのジョブの中で最小の時間を探す。",
  "say.machines.line_front": "それが a なら、そのジョブを最初の空き位置に置く。",
  "say.machines.line_back": "それが b なら、そのジョブを最後の空き位置に置く。",
  "say.machines.heading_a": "a",
  "say.machines.heading_b": "b",
  "say.machines.which_least": "残りは {count} ジョブです。最小の時間はどれで、どこに置くでしょう？",
  "say.machines.to_front": "{job} を先頭側に置きます。残りの最小時間 {time} がその a だからです。",
  "say.machines.to_back": "{job} を末尾側に置きます。残りの最小時間 {time} がその b だからです。",
  "say.machines.line_slopes": "各ジョブの時間に {factors} を掛けて足し、傾きを求める。",
  "say.machines.line_steepest": "傾きが最大のものを取る。同じなら先に書かれたジョブ。",
  "say.machines.heading_slope": "傾き",
  "say.machines.which_steepest": "残りは {count} ジョブです。次はどれでしょう？",
  "say.machines.steepest": "次は {job} です。傾き {slope} が残りの中で最大だからです。",
  "say.machines.line_each_k": "k = 1 から {last} まで：",
  "say.machines.line_surrogate": "最初の k 台の合計を a、最後の k 台の合計を b として、ジョンソン法を使う。",
  "say.machines.line_best_k": "メイクスパンが最小の順序を選ぶ。同じなら小さい k。",
  "say.machines.heading_k": "k",
  "say.machines.surrogate": "k = {k} のとき、ジョンソンの順序の実際のメイクスパンは {makespan} です。",
  "say.machines.best_k": "k = {k} の順序を選びます。メイクスパン {makespan} が最小だからです。",
  "say.machines.line_by_total": "ジョブを合計時間の長い順に並べ、最初の 1 つから始める。",
  "say.machines.line_each_in_turn": "残りの各ジョブについて順に：",
  "say.machines.line_try_places": "ここまでの順序のすべての位置に入れてみる。",
  "say.machines.line_keep_place": "メイクスパンが最小の位置を選ぶ。同じなら前の位置。",
  "say.machines.longest_first": "{job} から始めます。合計時間 {total} が最長だからです。",
  "say.machines.which_place": "次は {job} で、試す位置は {count} か所です。どこが最良でしょう？",
  "say.machines.inserted":
    "{job} を {place} 番目に入れます。メイクスパンが最小の {makespan} になるからです。",
  "say.machines.inserted_in_tie":
    "{job} を {place} 番目に入れます。メイクスパンが最小の {makespan} になる位置のうち、最も前だからです。",
  "say.machines.line_depth_first": "空の順序から、下界の小さいほうを先に深さ優先で進む。各ノードで：",
  "say.machines.line_branch": "次のジョブで分枝する。残りのジョブの緩和問題で、各子の下界を求める。",
  "say.machines.line_branch_by_edd":
    "次のジョブで分枝する。残りを中断ありの EDD で処理して、各子の下界を求める。",
  "say.machines.line_branch_by_machine":
    "次のジョブで分枝する。子の下界は、ここまでの終了 + 残りの処理 + 後続の最小時間の、機械についての最大値。",
  "say.machines.line_prune": "下界が最良値を下回らない子は枝刈りする。",
  "say.machines.line_leaf": "枝刈りされずに完成した順序が、新しい最良になる。",
  "say.machines.heading_bound": "下界",
  "say.machines.title_tree": "探索木",
  "say.machines.title_tree_with_best": "探索木（暫定値 {best}）",
  "say.machines.branched_first": "各ジョブを先頭にしてみます。下界が最小なのは {job} の {bound} です。",
  "say.machines.branched": "{order} の次に各ジョブを置いてみます。下界が最小なのは {job} の {bound} です。",
  "say.machines.pruned":
    "{place} 番目の {jobs} を枝刈りします。下界が {bound} 以上で、{best} を下回れないからです。",
  "say.machines.improved": "順序 {order} が完成しました。値 {value} はここまでの最良です。",
  "say.machines.line_each_set": "先頭に来られるジョブの各集合について、小さいものから：",
  "say.machines.line_try_last": "各ジョブを最後にしてみる：V(残り) + 集合の終了時刻でのそのジョブのコスト。",
  "say.machines.line_try_last_max":
    "各ジョブを最後にしてみる：V(残り) と、集合の終了時刻でのそのジョブのコストの大きいほう。",
  "say.machines.line_keep_value": "その最小値が V(集合)。同じなら先に書かれたジョブ。",
  "say.machines.heading_last": "最後のジョブ",
  "say.machines.heading_rest": "V(残り)",
  "say.machines.heading_own_cost": "そのコスト",
  "say.machines.which_ends_set": "{set} はどの順でも {end} に終わります。どれを最後にしましょう？",
  "say.machines.set_value": "V({set}) = {value} で、最後は {job} です。",
  "say.machines.set_undated": "{set} には納期がないので、どの順でもかまいません。",
  "say.machines.line_from_listed": "書かれた順序から始め、繰り返す：",
  "say.machines.line_so_many_times": "書かれた順序から始め、最良の順序を覚えておく。{count} 回繰り返す：",
  "say.machines.line_swaps": "2 つの交換をすべて試す。",
  "say.machines.line_insertions": "それぞれを他のすべての位置へ動かしてみる。",
  "say.machines.line_adjacent": "隣どうしの交換をすべて試す。",
  "say.machines.line_descend": "値が下がるなら、最良の移動を行う。",
  "say.machines.line_local_optimum": "下がらなければ終了する。",
  "say.machines.line_tabu_move":
    "タブーでないか、最良の順序を更新する移動のうち、最良のものを行う。その移動は {tenure} 回の間タブーになる。",
  "say.machines.line_all_tabu": "そのような移動がなければ終了する。",
  "say.machines.heading_move": "移動",
  "say.machines.heading_tabu": "タブー",
  "say.machines.title_tabu": "タブーリスト",
  "say.machines.which_move":
    "値は {value}、ここまでの最良は {best} です。{count} 通りの移動のうち、次はどれでしょう？",
  "say.machines.moved_down":
    "許される最良の移動 {change} を行います。値は {before} から {after} になります。",
  "say.machines.moved_anyway":
    "改善する移動がないため、最もましな {change} を行います。値は {before} から {after} になります。",
  "say.machines.aspired":
    "{change} はタブーですが、値が {before} から新しい最良の {after} になるため行います。",
  "say.machines.local_optimum": "どの移動も {value} を下回らないので、この順序は局所最適です。",
  "say.machines.all_tabu": "許される移動がないため、探索を終了します。",
  "say.machines.line_cooling":
    "書かれた順序から始め、最良の順序を覚えておく。T を {temperature} からその 100 分の 1 まで下げながら {count} 回繰り返す：",
  "say.machines.line_draw_move": "移動を無作為に選ぶ。",
  "say.machines.line_take_no_worse": "値が上がらなければ行う。",
  "say.machines.line_gamble": "上がるなら、確率 e^(−増加 ÷ T) で行う。",
  "say.machines.breaks_precedence": "{change} は先行関係に反するため、行いません。",
  "say.machines.no_worse": "{change} を行います。値は {before} から {after} になり、悪化しないからです。",
  "say.machines.gamble_won":
    "{change} で値は {before} から {after} に上がります。T = {temperature} での確率は {chance}、乱数は {draw} なので、行います。",
  "say.machines.gamble_lost":
    "{change} で値は {before} から {after} に上がります。T = {temperature} での確率は {chance}、乱数は {draw} なので、行いません。",
};
