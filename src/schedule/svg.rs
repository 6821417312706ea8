//! A Gantt chart as a file of its own, for slides and handouts.

use std::collections::BTreeMap;

use super::{Band, BandKind, GanttItem, GanttLayout, Row};
use crate::sorting::{Arrange, gather};
use crate::{Answer, Error};

/// Fills for bars under dark text, here and on the page: Paul Tol's light scheme, which stays apart for
/// colour-blind readers, and three more. They repeat after that, so a colour always comes with a name.
pub(crate) const PALETTE: [&str; 12] = [
    "#77aadd", "#ee8866", "#eedd88", "#44bb99", "#ffaabb", "#99ddff", "#bbcc33", "#dddddd", "#aaaa00",
    "#c3a5e0", "#d9b38c", "#ccebc5",
];
const PLOT_WIDTH: f64 = 960.0;
const TOP: f64 = 44.0;
const TRACK: f64 = 22.0;
/// Room above a lane's bars for due marks and the names of those on duty.
const HEAD: f64 = 14.0;

struct Chart<'a> {
    layout: &'a GanttLayout,
    items: BTreeMap<&'a str, &'a GanttItem>,
    left: f64,
    horizon: i64,
    body: String,
}

impl Answer {
    /// The Gantt chart as SVG: by resource, or by item if some row holds no resource or there is stock to show.
    pub fn to_svg(&self) -> Result<String, Error> {
        let layout = self.need_layout()?;
        let rows = &self.outcome.solution.schedule;
        let by_resource = rows.iter().all(|row| row.start == row.end || row.holders().next().is_some());
        let stock =
            || layout.items.iter().flat_map(|item| &item.bands).filter(|band| band.kind == BandKind::Stock);
        let by_resource = by_resource && !layout.resources.is_empty() && stock().next().is_none();
        let lanes: Vec<(&str, &[Band])> = if by_resource {
            layout.resources.iter().map(|lane| (lane.name.as_str(), lane.bands.as_slice())).collect()
        } else {
            layout.items.iter().map(|lane| (lane.name.as_str(), lane.bands.as_slice())).collect()
        };
        let mut members: BTreeMap<&str, Vec<&Row>> = BTreeMap::new();
        for row in rows {
            let names = if by_resource { row.holders().collect() } else { vec![&row.item] };
            names.into_iter().for_each(|name| members.entry(name).or_default().push(row));
        }
        let mut chart = Chart {
            layout,
            items: gather(layout.items.iter().map(|item| (item.name.as_str(), item))),
            left: lanes.iter().map(|(name, _)| width(name)).fold(0.0, f64::max) + 20.0,
            horizon: rows
                .iter()
                .map(|row| row.end)
                .chain(stock().map(|band| band.to.ticks))
                .fold(1, i64::max),
            body: String::new(),
        };
        chart.text(8.0, 22.0, "font-size=\"16\"", &self.headline.text);
        let mut y = TOP;
        for (name, bands) in lanes {
            y += chart.lane(y, name, bands, members.get(name).map_or(&[], Vec::as_slice));
        }
        chart.axis(y);
        let height = chart.legend(y + 36.0);
        let width = chart.left + PLOT_WIDTH + 40.0;
        Ok(format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" width=\"{width}\" height=\"{height}\" \
             role=\"img\" font-family=\"sans-serif\" font-size=\"12\">\n<title>Gantt chart</title>\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{}</svg>\n",
            chart.body
        ))
    }
}

impl Chart<'_> {
    fn x(&self, time: i64) -> f64 {
        self.left + time.clamp(0, self.horizon) as f64 / self.horizon as f64 * PLOT_WIDTH
    }

    fn text(&mut self, x: f64, y: f64, style: &str, text: &str) {
        self.body += &format!("<text x=\"{x:.1}\" y=\"{y:.1}\" {style}>{}</text>\n", escape(text));
    }

    fn rect(&mut self, [x, y, width, height]: [f64; 4], style: &str, title: &str) {
        self.body += &format!(
            "<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" {style}><title>{}</title></rect>\n",
            escape(title)
        );
    }

    /// Draws one lane, stacking bars that overlap, and gives its height.
    fn lane(&mut self, y: f64, name: &str, bands: &[Band], rows: &[&Row]) -> f64 {
        let mut ends: Vec<i64> = vec![0];
        let mut track = |row: &&Row| {
            let free = ends.iter().position(|end| *end <= row.start || row.start == row.end);
            let free = free.unwrap_or(ends.len());
            ends.resize(ends.len().max(free + 1), 0);
            ends[free] = ends[free].max(row.end);
            free
        };
        let mut placed: Vec<(usize, &Row)> = rows.iter().map(|row| (track(row), *row)).collect();
        placed.arrange_by_key(|(_, row)| row.start == row.end);
        let height = HEAD + ends.len() as f64 * TRACK;
        self.text(self.left - 8.0, y + HEAD + 15.0, "text-anchor=\"end\"", name);
        for band in bands {
            let (from, to) = (self.x(band.from.ticks), self.x(band.to.ticks));
            let area = [from, y + HEAD, to - from, height - HEAD];
            match band.kind {
                BandKind::Closed => self.rect(area, "fill=\"#e4e4e4\"", &band.label),
                BandKind::Window => self.rect(area, "fill=\"#e6f3ea\"", &band.label),
                BandKind::Stock => self.rect(area, "fill=\"#f6e3b4\"", &band.label),
                BandKind::Duty if width(&band.label) < to - from => {
                    self.text(from + 3.0, y + 11.0, "font-size=\"10\" fill=\"#555\"", &band.label);
                }
                BandKind::Duty => {}
            }
        }
        for (track, row) in placed {
            self.bar(y + HEAD + track as f64 * TRACK, row);
        }
        height
    }

    fn bar(&mut self, y: f64, row: &Row) {
        let item = self.items.get(row.item.as_str()).copied();
        let colour = PALETTE[item.map_or(0, |item| item.group) % PALETTE.len()];
        let (from, to) = (self.x(row.start), self.x(row.end));
        let faint = if self.layout.hatched_steps.contains(&row.step.as_str()) { 0.35 } else { 1.0 };
        let style =
            format!("fill=\"{colour}\" fill-opacity=\"{faint}\" stroke=\"#333\" stroke-width=\"0.6\"");
        let title = format!(
            "{} {}: {}–{}",
            row.item,
            row.step,
            self.layout.show(row.start),
            self.layout.show(row.end)
        );
        self.rect([from, y, (to - from).max(3.0), TRACK - 2.0], &style, &title);
        if let Some(due) = item
            .and_then(|item| Some(item.due?.ticks))
            .filter(|due| *due < row.end && !self.layout.untimed_steps.contains(&row.step.as_str()))
        {
            let late = self.x(due).max(from);
            let title = format!("late: due {}", self.layout.show(due));
            self.rect([late, y + TRACK - 6.0, (to - late).max(3.0), 4.0], "fill=\"#b00020\"", &title);
        }
        if width(&row.item) < to - from {
            self.text((from + to) / 2.0, y + 14.0, "text-anchor=\"middle\"", &row.item);
        }
    }

    fn axis(&mut self, y: f64) {
        let clock_steps =
            [60, 300, 600, 900, 1800, 3600, 7200].into_iter().filter(|_| self.layout.clock.is_some());
        let round_steps = (0..17).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i64.pow(power)));
        let step =
            clock_steps.chain(round_steps).find(|step| self.horizon / step <= 10).unwrap_or(self.horizon);
        self.rect(
            [self.left, y + 2.0, PLOT_WIDTH, 1.0],
            "fill=\"#333\"",
            self.layout.time_unit.unwrap_or("time"),
        );
        for time in (0..=self.horizon / step).map(|tick| tick * step) {
            self.text(self.x(time), y + 18.0, "text-anchor=\"middle\"", &self.layout.show(time));
        }
        // Closer than a few pixels, they would only grey the chart.
        let dividers: Vec<i64> =
            self.layout.dividers.iter().map(|time| time.ticks).filter(|time| *time <= self.horizon).collect();
        for time in dividers.iter().copied().filter(|_| dividers.len() < 200) {
            self.rect([self.x(time), TOP, 1.0, y - TOP], "fill=\"#888\"", self.layout.divider_title);
        }
        let due = self.layout.items.iter().filter_map(|item| Some((item, item.due?.ticks)));
        for (item, due) in Vec::from_iter(due.filter(|(_, due)| *due <= self.horizon)) {
            let style = format!("fill=\"{}\" stroke=\"#333\"", PALETTE[item.group % PALETTE.len()]);
            let title = format!("{} due {}", item.name, self.layout.show(due));
            self.rect([self.x(due) - 2.0, TOP - 12.0, 4.0, 10.0], &style, &title);
        }
    }

    /// Draws the legend from `y` down, and gives the height of the whole chart.
    fn legend(&mut self, mut y: f64) -> f64 {
        let mut x = self.left;
        for (name, colour) in self.layout.groups.iter().zip(PALETTE.iter().cycle()) {
            if x > self.left && x + width(name) > self.left + PLOT_WIDTH {
                (x, y) = (self.left, y + 18.0);
            }
            self.rect(
                [x, y, 12.0, 12.0],
                &format!("fill=\"{colour}\" stroke=\"#333\" stroke-width=\"0.6\""),
                name,
            );
            self.text(x + 16.0, y + 10.0, "", name);
            x += width(name) + 30.0;
        }
        y + 24.0
    }
}

/// Roughly, in pixels.
fn width(text: &str) -> f64 {
    text.chars().map(|c| if c.is_ascii() { 7.0 } else { 13.0 }).sum()
}

fn escape(text: &str) -> String {
    let allowed = |c: char| !c.is_control() && !matches!(c, '\u{fffe}' | '\u{ffff}');
    let text: String = text.chars().map(|c| if allowed(c) { c } else { ' ' }).collect();
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
