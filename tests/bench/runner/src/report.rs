//! Turns samples into rows of a Markdown table.

use crate::comparisons::Comparison;
use crate::samples::Sample;

pub const HEAD: &str =
    "\n| Work | Against | Ours | Theirs | Ratio (quartiles) |\n|---|---|---|---|---|";

#[derive(Clone, Copy)]
pub enum Figure {
    Time,
    ScriptTime,
    Memory,
    Renders,
    Layouts,
}

impl Figure {
    fn of(self, sample: &Sample) -> f64 {
        match self {
            Self::Time => sample.time,
            Self::ScriptTime => sample.script_time,
            Self::Memory => sample.memory / 1e6,
            Self::Renders => sample.renders,
            Self::Layouts => sample.layouts,
        }
    }

    fn unit(self) -> &'static str {
        match self {
            Self::Time => "ms",
            Self::ScriptTime => "ms of script",
            Self::Memory => "MB",
            Self::Renders => "renders",
            Self::Layouts => "layouts",
        }
    }
}

pub fn print(comparison: &Comparison, rounds: &[[Sample; 2]]) {
    for &figure in comparison.figures {
        let pairs = rounds.iter().map(|pair| pair.each_ref().map(|sample| figure.of(sample)));
        let [ours, theirs] = [0, 1].map(|side| {
            let [_, median, _] = quartiles(pairs.clone().map(|pair| pair[side]));
            format!("{} {}", rounded(median), figure.unit())
        });
        let [low, median, high] = quartiles(pairs.map(|[a, b]| a / b)).map(rounded);
        let Comparison { work, against, .. } = comparison;
        println!("| {work} | {against} | {ours} | {theirs} | {median}× ({low}–{high}) |");
    }
}

/// The first quartile, the median and the third quartile.
fn quartiles(values: impl Iterator<Item = f64>) -> [f64; 3] {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    [0.25, 0.5, 0.75].map(|share| {
        let place = share * (values.len() - 1) as f64;
        let (below, above) = (values[place.floor() as usize], values[place.ceil() as usize]);
        below + (above - below) * place.fract()
    })
}

/// Three significant digits, and all the digits before the point.
fn rounded(value: f64) -> String {
    let decimals = if value == 0.0 { 0.0 } else { 2.0 - value.abs().log10().floor() };
    format!("{value:.*}", decimals as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quartiles_interpolate_between_sorted_values() {
        assert_eq!(quartiles([4.0, 1.0, 2.0].into_iter()), [1.5, 2.0, 3.0]);
        assert_eq!(quartiles([7.0].into_iter()), [7.0; 3]);
    }

    #[test]
    fn figures_keep_three_digits() {
        assert_eq!([0.0, 0.01234, 1.296, 1234.4].map(rounded), ["0", "0.0123", "1.30", "1234"]);
    }
}
