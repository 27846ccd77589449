//! The largest angular error against the angle, for our arc and for each library's own.

use plotters::prelude::*;
use rotation_arc::RotationArcExt;
use std::error::Error;
use support::exact::Vector;
use support::generate::Generator;
use support::peers::{self, Function};
use support::{has_direction, measure, of};

const PAIRS_PER_ANGLE: usize = 2000;
/// A result that is `None` or NaN is drawn as an error of a half turn.
const NO_ANSWER: f64 = std::f64::consts::PI;
const COLORS: [RGBColor; 4] = [
    RGBColor(230, 159, 0),
    RGBColor(0, 114, 178),
    RGBColor(204, 121, 167),
    BLACK,
];

/// The largest error over random pairs of unit vectors that are `angle` from equal (`sign` 1) or from
/// opposite (−1).
fn largest_error(arc: Function<f32>, sign: f64, angle: f64) -> f64 {
    let mut generator = Generator::new(1);
    let error = |_| {
        let from = Vector::new(generator.vector()).unit();
        let (from, aside) = (
            from.floats(),
            Vector::new(generator.vector()).across(&from).floats(),
        );
        let (from, to) = (
            of(from),
            of([0, 1, 2].map(|i| sign * from[i] * angle.cos() + aside[i] * angle.sin())),
        );
        let q = arc(from, to);
        if has_direction(q) {
            measure::angular_error(q, from, to) * f64::from(f32::EPSILON)
        } else {
            NO_ANSWER
        }
    };
    (0..PAIRS_PER_ANGLE).map(error).fold(0.0, f64::max)
}

pub fn draw(path: &str) -> Result<(), Box<dyn Error>> {
    let root = SVGBackend::new(path, (860, 360)).into_drawing_area();
    root.fill(&WHITE)?;
    let sides = [
        (1.0, "Nearly equal", "angle from 0°, rad"),
        (-1.0, "Nearly opposite", "angle from 180°, rad"),
    ];
    for (area, (sign, title, x_label)) in root.split_evenly((1, 2)).iter().zip(sides) {
        let mut chart = ChartBuilder::on(area)
            .caption(title, ("sans-serif", 20))
            .margin(12)
            .x_label_area_size(42)
            .y_label_area_size(62)
            .build_cartesian_2d((1e-7..1.5).log_scale(), (1e-15..10.0).log_scale())?;
        let power = |x: &f64| format!("{x:.0e}");
        chart
            .configure_mesh()
            .x_desc(x_label)
            .y_desc("largest error in f32, rad")
            .x_label_formatter(&power)
            .y_label_formatter(&power)
            .label_style(("sans-serif", 15))
            .max_light_lines(0)
            .bold_line_style(BLACK.mix(0.08))
            .draw()?;

        let arcs = peers::arcs::<f32>()
            .into_iter()
            .chain([("rotation_arc", <[f32; 4]>::rotation_arc as _)]);
        // The peers' lines often coincide, so each is thinner than the one beneath it.
        for (((name, arc), color), width) in arcs.zip(COLORS).zip([6, 4, 2, 3]) {
            let angles = (0..=57).map(|step| 10_f64.powf(f64::from(step) / 8.0 - 7.0));
            let style = color.stroke_width(width);
            chart
                .draw_series(LineSeries::new(
                    angles.map(|angle| (angle, largest_error(arc, sign, angle))),
                    style,
                ))?
                .label(name)
                .legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style));
        }
        if sign < 0.0 {
            let mut legend = chart.configure_series_labels();
            legend
                .position(SeriesLabelPosition::LowerRight)
                .label_font(("sans-serif", 15))
                .background_style(WHITE)
                .draw()?;
        }
    }
    root.present()?;
    Ok(())
}
