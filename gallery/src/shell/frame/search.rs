/// Whether each word of `query` is in one of `texts`, in any case.
pub fn matches(query: &str, texts: &[&str]) -> bool {
    // Titles are English, and Unicode's case tables would add to the download.
    let text = texts.join(" ").to_ascii_lowercase();
    query.to_ascii_lowercase().split_whitespace().all(|word| text.contains(word))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_word_must_be_somewhere() {
        let texts = ["Row actions", "Tables"];
        assert!(matches("", &texts) && matches(" TABLE  row", &texts));
        assert!(!matches("row menu", &texts));
    }
}
