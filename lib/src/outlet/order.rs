//! Which contents an outlet shows, and in what order.

/// What an outlet does with several contents.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum OutletMode {
    /// Shows them all.
    #[default]
    Append,
    /// Shows the last. The others keep their state, and return when it leaves.
    Replace,
}

/// Sorts `contents` by `precedes`, with equals as they were, and leaves those that `mode` shows.
pub(crate) fn select<T: Copy>(
    contents: &mut Vec<T>,
    mode: OutletMode,
    precedes: impl Fn(T, T) -> bool,
) {
    // A binary insertion sort asks the DOM once per content that is already in place, and is
    // kilobytes smaller than the standard sort.
    for index in 1..contents.len() {
        let content = contents[index];
        if precedes(content, contents[index - 1]) {
            let place = contents[..index].partition_point(|&earlier| !precedes(content, earlier));
            contents.copy_within(place..index, place + 1);
            contents[place] = content;
        }
    }
    if let (OutletMode::Replace, Some(&last)) = (mode, contents.last()) {
        contents.clear();
        contents.push(last);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn selected(mut contents: Vec<u32>, mode: OutletMode) -> Vec<u32> {
        select(&mut contents, mode, |a, b| a < b);
        contents
    }

    #[test]
    fn append_sorts_every_arrangement_of_five() {
        for code in 0..5_u32.pow(5) {
            let contents: Vec<_> = (0..5).map(|digit| code / 5_u32.pow(digit) % 5).collect();
            let mut expected = contents.clone();
            expected.sort();
            assert_eq!(selected(contents, OutletMode::Append), expected);
        }
    }

    #[test]
    fn replace_leaves_the_last() {
        assert_eq!(selected(vec![2, 9, 4], OutletMode::Replace), [9]);
        assert!(selected(vec![], OutletMode::Replace).is_empty());
    }

    #[test]
    fn sorted_contents_take_one_comparison_each() {
        let comparisons = std::cell::Cell::new(0);
        select(&mut (0..100).collect(), OutletMode::Append, |a: u32, b| {
            comparisons.set(comparisons.get() + 1);
            a < b
        });
        assert_eq!(comparisons.get(), 99);
    }
}
