//! Draws the ratios in the tables of `docs/benchmarks.md` as an SVG chart.

use std::fmt::Write;
use std::fs;

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../docs/benchmarks.md");
const CHART: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../../docs/benchmarks.svg");

const WIDTH: f64 = 940.0;
const ROW_HEIGHT: f64 = 20.0;
/// Where the axis starts and ends. The labels stand before it, and the figures after it.
const AXIS: [f64; 2] = [540.0, 860.0];
/// The axis is logarithmic, so that half and double are equally far from 1×.
const TICKS: [f64; 7] = [0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0];

const STYLE: &str = "\
svg { font: 12px system-ui, sans-serif; color: #1f2328; background: #fff }
text, circle { fill: currentColor }
line { stroke: currentColor }
.heading { font-weight: 600; font-size: 14px }
.quiet { opacity: .65 }
.grid { opacity: .15 }
.ratio { color: #0969da; stroke-width: 2 }
@media (prefers-color-scheme: dark) {
  svg { color: #e6edf3; background: #0d1117 }
  .ratio { color: #4493f8 }
}";

#[derive(Debug, PartialEq)]
struct Row<'a> {
    work: &'a str,
    against: &'a str,
    /// What was measured, if that is not time.
    figure: &'static str,
    /// The first quartile, the median and the third quartile.
    ratio: [f64; 3],
}

impl<'a> Row<'a> {
    /// `None` unless `line` is a table's row that ends in a ratio.
    fn parse(line: &'a str) -> Option<Self> {
        let cells: Vec<&str> = line.split('|').map(str::trim).collect();
        let ["", work, against, ours, _, ratio, ""] = cells[..] else { return None };
        let (median, quartiles) = ratio.strip_suffix(')')?.split_once("× (")?;
        let (low, high) = quartiles.split_once('–')?;
        let figure = match ours.split_once(' ')?.1 {
            "MB" => ", memory",
            "ms of script" => ", script",
            "renders" => ", renders",
            "layouts" => ", layouts",
            _ => "",
        };
        let ratio = [low.parse().ok()?, median.parse().ok()?, high.parse().ok()?];
        Some(Self { work, against, figure, ratio })
    }

    fn draw(&self, y: f64) -> String {
        let (work, against) = (escaped(self.work), escaped(self.against));
        let ([low, median, high], text_y) = (self.ratio.map(x_of), y + 4.0);
        let (figure, ratio, ratio_x) = (self.figure, self.ratio[1], WIDTH - 12.0);
        format!(
            r#"<text x="12" y="{text_y}">{work}{figure} <tspan class="quiet">· {against}</tspan></text>
<g class="ratio"><line x1="{low}" x2="{high}" y1="{y}" y2="{y}"/><circle cx="{median}" cy="{y}" r="3.5"/></g>
<text x="{ratio_x}" y="{text_y}" text-anchor="end">{ratio}×</text>
"#
        )
    }
}

/// A ratio beyond the axis stands at its end.
fn x_of(ratio: f64) -> f64 {
    let (least, most) = (TICKS[0], TICKS[TICKS.len() - 1]);
    let share = (ratio.clamp(least, most) / least).ln() / (most / least).ln();
    (AXIS[0] + share * (AXIS[1] - AXIS[0])).round()
}

fn escaped(markdown: &str) -> String {
    markdown.replace('`', "").replace('&', "&amp;").replace('<', "&lt;")
}

fn draw_axis(heading: &str, top: f64, bottom: f64) -> String {
    let mut axis =
        format!("<text class=\"heading\" x=\"12\" y=\"{top}\">{}</text>\n", escaped(heading));
    for tick in TICKS {
        let (x, class) = (x_of(tick), if tick == 1.0 { "quiet" } else { "grid" });
        let bound = if tick == TICKS[0] { "≤" } else { "" };
        let _ = writeln!(
            axis,
            r#"<text class="quiet" x="{x}" y="{top}" text-anchor="middle">{bound}{tick}×</text><line class="{class}" x1="{x}" x2="{x}" y1="{}" y2="{bottom}"/>"#,
            top + 6.0
        );
    }
    axis
}

/// One panel for each section of `page` that has ratios.
fn draw(page: &str) -> String {
    let (mut panels, mut top) = (String::new(), 28.0);
    for section in page.split("\n## ") {
        let rows: Vec<Row> = section.lines().filter_map(Row::parse).collect();
        if rows.is_empty() {
            continue;
        }
        let bottom = top + ROW_HEIGHT * (rows.len() as f64 + 0.5);
        panels += &draw_axis(section.lines().next().unwrap_or_default(), top, bottom);
        for (row, place) in rows.iter().zip(1..) {
            panels += &row.draw(top + ROW_HEIGHT * f64::from(place));
        }
        top = bottom + 36.0;
    }
    let height = top - 20.0;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {WIDTH} {height}\" width=\"{WIDTH}\" height=\"{height}\">\n\
         <style>\n{STYLE}\n</style>\n{panels}</svg>\n"
    )
}

fn chart_of_page() -> String {
    draw(&fs::read_to_string(PAGE).expect("docs/benchmarks.md is there"))
}

pub fn write() {
    fs::write(CHART, chart_of_page()).expect("docs/benchmarks.svg can be written");
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_rows_with_a_ratio_are_read() {
        let row = Row::parse("| Mount | by hand | 12.0 MB | 10.0 MB | 1.20× (1.10–1.30) |");
        let (work, against, figure) = ("Mount", "by hand", ", memory");
        assert_eq!(row, Some(Row { work, against, figure, ratio: [1.1, 1.2, 1.3] }));
        assert_eq!(Row::parse("| Work | Against | Ours | Theirs | Ratio (quartiles) |"), None);
    }

    #[test]
    fn ratios_beyond_the_axis_stand_at_its_ends() {
        assert_eq!([0.0, 2.0, 100.0].map(x_of), [AXIS[0], 700.0, AXIS[1]]);
    }

    #[test]
    fn the_chart_shows_the_tables_of_the_page() {
        let chart = fs::read_to_string(CHART).expect("docs/benchmarks.svg is there");
        assert!(chart == chart_of_page(), "the chart is out of date. Run: scripts/bench chart");
    }
}
