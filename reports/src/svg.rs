//! Figures as SVG. Geometry is scaled to fit; text and line widths keep their size, in points.

use std::fmt::Write;

use calcsheet_design::Verdict;
use calcsheet_design::figure::{Chart, Content, Fill, Pen, Point, Shape, Side};
use calcsheet_lang::language::{Language, Phrase};

const SECTION: Point = [400.0, 88.0];
const STRUCTURE: Point = [380.0, 190.0];
const CHART: Point = [300.0, 105.0];
const BAR: Point = [25.0, 80.0];
const FONT: f64 = 8.0;
const LONGEST_LABEL: usize = 64;
/// Under a section, a label wider than this may lie across the lines of a dimension.
const WIDE_LABEL: f64 = 40.0;
const DIMENSION_ROW: f64 = 13.0;
const SERIES_COLOURS: [&str; 6] = ["#1f4e79", "#b3261e", "#2e7d32", "#a15c00", "#6a3d9a", "#555555"];

/// A picture being drawn, with y downwards, and the box that holds it so far.
struct Canvas<'a> {
    language: &'a Language,
    body: String,
    clears_labels: bool,
    low: Point,
    high: Point,
}

/// A histogram, with its bars stacked by verdict.
pub struct Bars {
    /// The left edge of each bar but the last, which stands apart.
    pub edges: Vec<String>,
    pub last: String,
    pub title: String,
    pub series: Vec<(String, Verdict, Vec<usize>)>,
}

pub fn svg(content: &Content, language: &Language) -> String {
    picture(language, |canvas| match content {
        Content::Drawing(shapes) => {
            canvas.clears_labels = true;
            canvas.drawing(shapes, SECTION);
        }
        Content::Structure(shapes) => canvas.drawing(shapes, STRUCTURE),
        Content::Chart(chart) => canvas.chart(chart),
    })
}

pub fn histogram(bars: &Bars, language: &Language) -> String {
    picture(language, |canvas| canvas.histogram(bars))
}

fn picture(language: &Language, draw: impl FnOnce(&mut Canvas)) -> String {
    let mut canvas =
        Canvas { language, body: String::new(), clears_labels: false, low: [f64::MAX; 2], high: [f64::MIN; 2] };
    draw(&mut canvas);
    let [x, y] = canvas.low.map(|edge| edge - 2.0);
    let (width, height) = (canvas.high[0] - x + 2.0, canvas.high[1] - y + 2.0);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.1}pt\" height=\"{height:.1}pt\" viewBox=\"{x:.1} {y:.1} {width:.1} {height:.1}\" \
         font-family=\"'Libertinus Serif', Cambria, Georgia, serif\" font-size=\"{FONT}\" stroke-linejoin=\"round\">{}</svg>",
        canvas.body
    )
}

fn extent(points: impl Iterator<Item = Point>) -> [Point; 2] {
    points.fold([[f64::MAX; 2], [f64::MIN; 2]], |[low, high], [x, y]| {
        [[low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)]]
    })
}

fn points_of(shape: &Shape) -> Vec<Point> {
    match shape {
        Shape::Area(points, _) | Shape::Line(points, _) => points.clone(),
        Shape::Bar { centre: at, .. } | Shape::Label { at, .. } => vec![*at],
        Shape::Arrow { from, to } | Shape::Dimension { from, to, .. } => vec![*from, *to],
    }
}

fn stroke(pen: Pen) -> &'static str {
    match pen {
        Pen::Outline => r##"fill="none" stroke="#222" stroke-width="0.8""##,
        Pen::Steel => r##"fill="none" stroke="#1f4e79" stroke-width="1""##,
        Pen::Thin => r##"fill="none" stroke="#666" stroke-width="0.4""##,
        Pen::Dashed => r##"fill="none" stroke="#666" stroke-width="0.4" stroke-dasharray="4 2""##,
    }
}

/// The unit vector from one point to another.
fn direction(from: Point, to: Point) -> Point {
    let (dx, dy) = (to[0] - from[0], to[1] - from[1]);
    let length = (dx * dx + dy * dy).sqrt().max(f64::MIN_POSITIVE);
    [dx / length, dy / length]
}

fn moved(point: Point, along: Point, by: f64) -> Point {
    [point[0] + along[0] * by, point[1] + along[1] * by]
}

impl Canvas<'_> {
    /// A hyphen that starts a number is a minus.
    fn say(&self, text: &Phrase) -> String {
        let line = |line: &str| line.strip_prefix('-').map_or_else(|| line.to_owned(), |rest| format!("−{rest}"));
        let text = self.language.say(text).replace("= -", "= −").replace("… -", "… −");
        text.split('\n').map(line).collect::<Vec<_>>().join("\n")
    }

    fn cover(&mut self, points: &[Point]) {
        let so_far = (self.low[0] <= self.high[0]).then_some([self.low, self.high]);
        [self.low, self.high] = extent(points.iter().copied().chain(so_far.into_iter().flatten()));
    }

    fn path(&mut self, element: &str, points: &[Point], style: &str) {
        self.cover(points);
        let points: Vec<String> = points.iter().map(|[x, y]| format!("{x:.2},{y:.2}")).collect();
        let _ = write!(self.body, r#"<{element} points="{}" {style}/>"#, points.join(" "));
    }

    fn dot(&mut self, [x, y]: Point, radius: f64, colour: &str) {
        self.cover(&[[x - radius, y - radius], [x + radius, y + radius]]);
        let _ = write!(self.body, r#"<circle cx="{x:.2}" cy="{y:.2}" r="{radius:.2}" fill="{colour}"/>"#);
    }

    fn label(&mut self, [x, y]: Point, side: Side, text: &Phrase) {
        let text = self.say(text);
        let lines: Vec<&str> = text.split('\n').collect();
        for (index, line) in lines.iter().enumerate().filter(|(_, line)| !line.is_empty()) {
            let line: String = if line.chars().count() > LONGEST_LABEL {
                line.chars().take(LONGEST_LABEL - 1).chain(['…']).collect()
            } else {
                (*line).to_owned()
            };
            let (width, down) = (0.55 * FONT * line.chars().count() as f64, 1.25 * FONT * index as f64);
            let (anchor, x, left, baseline) = match side {
                Side::Left => ("end", x - 3.0, x - 3.0 - width, y + 0.3 * FONT + down),
                Side::Right => ("start", x + 3.0, x + 3.0, y + 0.3 * FONT + down),
                Side::Above => ("middle", x, x - width / 2.0, y - 3.0 + down - 1.25 * FONT * (lines.len() - 1) as f64),
                Side::Below => ("middle", x, x - width / 2.0, y + FONT + 1.0 + down),
            };
            self.cover(&[[left, baseline - FONT], [left + width, baseline + 0.3 * FONT]]);
            if self.clears_labels && matches!(side, Side::Below) && width > WIDE_LABEL {
                let (top, foot) = (baseline - 0.8 * FONT, baseline + 0.2 * FONT);
                let corners = [[left, top], [left + width, top], [left + width, foot], [left, foot]];
                self.path("polygon", &corners, r##"fill="#fff""##);
            }
            let _ = write!(
                self.body,
                r#"<text x="{x:.2}" y="{baseline:.2}" text-anchor="{anchor}">{}</text>"#,
                with_subscripts(&line)
            );
        }
    }

    /// Text that reads upwards, ending just left of the point.
    fn upright_label(&mut self, [x, y]: Point, text: &Phrase) {
        let text = &self.say(text);
        let half = 0.275 * FONT * text.chars().count() as f64;
        self.cover(&[[x - FONT - 2.0, y - half], [x, y + half]]);
        let _ = write!(
            self.body,
            r#"<text transform="translate({:.2} {y:.2}) rotate(-90)" text-anchor="middle">{}</text>"#,
            x - 2.5,
            escape(text)
        );
    }

    fn drawing(&mut self, shapes: &[Shape], room: Point) {
        let [low, high] = extent(shapes.iter().flat_map(points_of));
        let scale = (room[0] / (high[0] - low[0])).min(room[1] / (high[1] - low[1])).min(1e9);
        let place = |[x, y]: Point| [(x - low[0]) * scale, (high[1] - y) * scale];
        for shape in shapes {
            let points: Vec<Point> = points_of(shape).into_iter().map(place).collect();
            match shape {
                Shape::Area(_, fill) => {
                    let (colour, width) = match fill {
                        Fill::Concrete => ("#e9e7e2", 0.8),
                        Fill::Void => ("#ffffff", 0.8),
                        Fill::Compression => ("#c9dcee", 0.5),
                        Fill::Tension => ("#f6ddd3", 0.5),
                        Fill::Soil => ("#eadfc8", 0.3),
                        Fill::Liquid => ("#d6ebf5", 0.3),
                    };
                    self.path(
                        "polygon",
                        &points,
                        &format!(r##"fill="{colour}" stroke="#222" stroke-width="{width}""##),
                    );
                }
                Shape::Line(_, pen) => self.path("polyline", &points, stroke(*pen)),
                Shape::Bar { diameter, .. } => self.dot(points[0], (diameter * scale / 2.0).max(0.7), "#111"),
                Shape::Arrow { .. } => self.arrow(points[0], points[1]),
                Shape::Dimension { row, text, .. } => self.dimension(points[0], points[1], *row, text),
                Shape::Label { side, text, .. } => self.label(points[0], *side, text),
            }
        }
    }

    fn arrow(&mut self, from: Point, to: Point) {
        let along = direction(from, to);
        let (neck, across) = (moved(to, along, -4.5), [-along[1], along[0]]);
        self.path("polyline", &[from, neck], stroke(Pen::Outline));
        self.path("polygon", &[to, moved(neck, across, 1.6), moved(neck, across, -1.6)], r##"fill="#222""##);
    }

    fn dimension(&mut self, from: Point, to: Point, row: u8, text: &Phrase) {
        let along = direction(from, to);
        let (out, offset) = ([along[1], -along[0]], DIMENSION_ROW * f64::from(row) - 5.0);
        let ends = [from, to].map(|end| moved(end, out, offset));
        self.path("polyline", &ends, stroke(Pen::Thin));
        for (end, foot) in ends.into_iter().zip([from, to]) {
            self.path("polyline", &[moved(foot, out, 2.0), moved(end, out, 2.0)], stroke(Pen::Thin));
            self.path("polyline", &[moved(end, [1.0, -1.0], -1.6), moved(end, [1.0, -1.0], 1.6)], stroke(Pen::Outline));
        }
        let middle = [f64::midpoint(ends[0][0], ends[1][0]), f64::midpoint(ends[0][1], ends[1][1])];
        match (out[0].abs() > out[1].abs(), out[0] < 0.0, out[1] < 0.0) {
            (true, true, _) => self.upright_label(middle, text),
            (true, false, _) => self.upright_label(moved(middle, out, FONT + 2.0), text),
            (false, _, true) => self.label(middle, Side::Above, text),
            (false, _, false) => self.label(middle, Side::Below, text),
        }
    }

    fn histogram(&mut self, bars: &Bars) {
        let count = bars.edges.len();
        let left = |bar: usize| BAR[0] * (bar as f64 + if bar == count { 0.7 } else { 0.0 });
        let total = |bar: usize| bars.series.iter().map(|(.., counts)| counts[bar]).sum::<usize>();
        let scale = BAR[1] / (0..=count).map(total).max().unwrap_or(1).max(1) as f64;
        let mut tops = vec![0.0; count + 1];
        for (index, (name, verdict, counts)) in bars.series.iter().enumerate() {
            let colour = match verdict {
                Verdict::NotApplicable => "#999999",
                Verdict::Pass => "#6aa56d",
                Verdict::Warning => "#d8c860",
                Verdict::Incomplete => "#e0a040",
                Verdict::OutOfScope => "#8a6bb0",
                Verdict::Fail => "#b3261e",
            };
            let style = format!(r#"fill="{colour}""#);
            let corners = |[x, y]: Point, [width, height]: Point| {
                [[x, y], [x + width, y], [x + width, y - height], [x, y - height]]
            };
            for (bar, members) in counts.iter().enumerate().filter(|(_, members)| **members > 0) {
                // One failure among thousands must still be seen.
                let height = (scale * *members as f64).max(1.2);
                self.path("polygon", &corners([left(bar) + 1.0, tops[bar]], [BAR[0] - 2.0, height]), &style);
                tops[bar] -= height;
            }
            let key = [left(count) + BAR[0] + 12.0, 1.5 * FONT * (index + 1) as f64 - BAR[1]];
            self.path("polygon", &corners(key, [7.0, 7.0]), &style);
            self.label([key[0] + 7.0, key[1] - 3.5], Side::Right, &name.into());
        }
        for (bar, top) in tops.into_iter().enumerate() {
            let middle = left(bar) + BAR[0] / 2.0;
            self.path("polyline", &[[left(bar), 2.0], [left(bar), 0.0], [left(bar) + BAR[0], 0.0]], stroke(Pen::Thin));
            match bars.edges.get(bar) {
                Some(edge) => self.label([left(bar), 1.0], Side::Below, &edge.into()),
                None => self.label([middle, 1.0], Side::Below, &(&bars.last).into()),
            }
            if total(bar) > 0 {
                self.label([middle, top], Side::Above, &total(bar).into());
            }
        }
        self.label([left(count - 1) + 0.7 * BAR[0], 1.0], Side::Below, &"…".into());
        self.path("polyline", &[[10.0 * BAR[0], 0.0], [10.0 * BAR[0], -BAR[1]]], stroke(Pen::Dashed));
        self.label([left(count) / 2.0, 1.5 * FONT], Side::Below, &(&bars.title).into());
    }

    fn chart(&mut self, chart: &Chart) {
        let sizes = chart.axes.each_ref().map(|(_, unit)| self.language.units.unit(unit).factor);
        let in_units = |point: &Point| [point[0] / sizes[0], point[1] / sizes[1]];
        let all = chart
            .series
            .iter()
            .flat_map(|series| series.points.iter().map(in_units))
            .filter(|point| point.iter().all(|value| value.is_finite()));
        let [low, high] = extent(all.chain([[0.0, 0.0]]));
        let [across, up] = [0, 1].map(|axis| ticks(low[axis], high[axis]));
        let fraction = |ticks: &[f64], value: f64| (value - ticks[0]) / (ticks[ticks.len() - 1] - ticks[0]);
        let down = |y: f64| if chart.downwards { fraction(&up, y) } else { 1.0 - fraction(&up, y) };
        let place = |[x, y]: Point| [CHART[0] * fraction(&across, x), CHART[1] * down(y)];
        let titles = chart.axes.clone().map(|(title, unit)| match unit {
            "" => title,
            _ => Phrase::List(vec![title, " (".into(), Phrase::Unit(unit), ")".into()], ""),
        });
        let grid = |value: f64| {
            if value == 0.0 { stroke(Pen::Thin) } else { r##"fill="none" stroke="#ddd" stroke-width="0.4""## }
        };
        for &value in &across {
            let [x, _] = place([value, 0.0]);
            self.path("polyline", &[[x, 0.0], [x, CHART[1]]], grid(value));
            self.label([x, CHART[1]], Side::Below, &value.into());
        }
        for &value in &up {
            let [_, y] = place([0.0, value]);
            self.path("polyline", &[[0.0, y], [CHART[0], y]], grid(value));
            self.label([0.0, y], Side::Left, &value.into());
        }
        self.label([CHART[0] / 2.0, CHART[1] + 1.4 * FONT], Side::Below, &titles[0]);
        self.upright_label([self.low[0], CHART[1] / 2.0], &titles[1]);
        for (index, series) in chart.series.iter().enumerate() {
            let colour = SERIES_COLOURS[index % SERIES_COLOURS.len()];
            let points: Vec<Point> = series
                .points
                .iter()
                .map(in_units)
                .map(place)
                .filter(|point| point.iter().all(|value| value.is_finite()))
                .collect();
            let key = [CHART[0] + 12.0, 6.0 + 1.5 * FONT * index as f64];
            if series.joined {
                let style = format!(r#"fill="none" stroke="{colour}" stroke-width="1""#);
                self.path("polyline", &points, &style);
                self.path("polyline", &[moved(key, [1.0, 0.0], -5.0), moved(key, [1.0, 0.0], 5.0)], &style);
            } else {
                points.into_iter().chain([key]).for_each(|point| self.dot(point, 1.8, colour));
            }
            self.label(moved(key, [1.0, 0.0], 6.0), Side::Right, &series.name);
        }
    }
}

/// Round values, at least two, that span a range.
fn ticks(low: f64, high: f64) -> Vec<f64> {
    let rough = if high > low { (high - low) / 6.0 } else { 1.0 };
    let decade: f64 = format!("1e{}", format!("{rough:e}").rsplit('e').next().unwrap_or("0")).parse().unwrap_or(1.0);
    let step = [1.0, 2.0, 5.0, 10.0]
        .into_iter()
        .map(|multiple| multiple * decade)
        .find(|step| *step >= rough)
        .unwrap_or(rough);
    let first = (low / step).floor() as i64;
    (first..=((high / step).ceil() as i64).max(first + 1)).map(|index| index as f64 * step).collect()
}

/// A word such as `p_h`, of one letter and a tail, has its tail lowered.
fn with_subscripts(line: &str) -> String {
    let word = |word: &str| match word.split_once('_') {
        Some((letter, tail)) if letter.chars().count() == 1 && tail.chars().all(char::is_alphanumeric) => {
            format!(r#"{}<tspan baseline-shift="-2" font-size="6.5">{tail}</tspan>"#, escape(letter))
        }
        _ => escape(word),
    };
    line.split(' ').map(word).collect::<Vec<_>>().join(" ")
}

fn escape(text: &str) -> String {
    let mut escaped = String::new();
    crate::html::escape(text, &mut escaped);
    escaped
}
