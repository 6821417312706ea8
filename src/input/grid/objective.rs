//! The objective that a setting or a title names, in the words or the symbols that books use.

use super::Value;
use super::cell::fold;
use crate::input::Node;

impl Value<'_> {
    /// The objective's name, or else the text for the model's reader to judge.
    pub(super) fn objective(self) -> Node {
        let name = self.named_objective().unwrap_or(&self.text);
        Node::new(name, self.span.clone()).under(&self.heading.text)
    }

    pub(crate) fn named_objective(self) -> Option<&'static str> {
        let words = self.key().replace(['∑', 'σ'], "sum");
        let folded = fold(&words);
        let has = |parts: &str| parts.split(' ').any(|part| folded.contains(part));
        let by_weight = |plain, weighted| Some(if has("weight sumw 重み") { weighted } else { plain });
        let is_of_the_end = has("finishall thelast project すべて 全て 全体 工期 プロジェクト")
            && has("finish duration length complet 終わ 終了 完了 工期 期間")
            && !has("sum totalcomp mean average late tard cost 和 合計 平均 遅 費");
        if words.contains("_then_") {
            None
        } else if is_of_the_end || has("makespan cmax elapsed メイクスパン 総所要 最大完了") {
            Some("makespan")
        } else if has("maxlate maximumlate lmax maxtard maximumtard tmax 最大納期 最大遅れ") {
            // What makes the greatest lateness least does so for the greatest tardiness too.
            Some("max_lateness")
        } else if has("latejobs lateorders tardyjobs tardyorders sumu sumwjuj ジョブ数 仕事数") {
            by_weight("late_jobs", "weighted_late_jobs")
        } else if has("max 最大 earl") {
            None
        } else if has("tardiness sumt sumwjtj 遅れ") {
            by_weight("total_tardiness", "weighted_tardiness")
        } else if has("completion flowtime sumc sumwjcj 滞留 完了時") {
            by_weight("total_completion", "weighted_completion")
        } else {
            None
        }
    }
}
