//! The convex hull trick: the upper envelope of lines that come in order of slope, asked at points that only rise.

#[derive(Clone, Copy)]
struct Line {
    slope: i64,
    height: i64,
}

impl Line {
    fn at(self, x: i64) -> i64 {
        self.height + self.slope * x
    }
}

pub(super) struct Hull {
    /// Whether each new line is less steep than the last. Then new lines are the first to be
    /// overtaken, and the hull is a stack. Otherwise it is a queue.
    falling: bool,
    lines: Vec<Line>,
    /// The lines before this one have been overtaken.
    first: usize,
}

impl Hull {
    pub(super) fn new(falling: bool) -> Self {
        Self { falling, lines: Vec::new(), first: 0 }
    }

    pub(super) fn clear(&mut self) {
        self.lines.clear();
        self.first = 0;
    }

    #[inline(always)]
    pub(super) fn add(&mut self, slope: i64, height: i64) {
        while let [.., a, b] = self.lines[self.first..] {
            // `b` is never highest if, plotted as height by slope, it is not above the chord.
            let rise = (b.height - a.height) * (slope - a.slope).abs();
            if rise > (height - a.height) * (b.slope - a.slope).abs() {
                break;
            }
            self.lines.pop();
        }
        self.lines.push(Line { slope, height });
    }

    #[inline(always)]
    pub(super) fn highest(&mut self, x: i64) -> Option<i64> {
        if self.falling {
            while matches!(self.lines[..], [.., a, b] if a.at(x) >= b.at(x)) {
                self.lines.pop();
            }
            self.lines.last().map(|line| line.at(x))
        } else {
            while matches!(self.lines[self.first..], [a, b, ..] if b.at(x) >= a.at(x)) {
                self.first += 1;
            }
            self.lines.get(self.first).map(|line| line.at(x))
        }
    }
}
