use pulldown_cmark_escape::escape_html;
use rustc_lexer::{tokenize, LiteralKind, TokenKind};

const KEYWORDS: &str = "as async await const crate dyn else enum false fn for if impl in let loop \
    match mod move mut pub ref return self static struct super trait true type use where while";

/// Rust source as HTML, with a `<span>` around each token that has a colour. No span goes past the
/// end of a line.
pub fn highlight(source: &str) -> String {
    let mut html = String::new();
    let mut start = 0;
    for token in tokenize(source) {
        let (before, rest) = source.split_at(start);
        let (text, after) = rest.split_at(token.len);
        let class = match token.kind {
            TokenKind::LineComment | TokenKind::BlockComment { .. } => Some("comment"),
            TokenKind::Literal {
                kind: LiteralKind::Int { .. } | LiteralKind::Float { .. },
                ..
            } => Some("number"),
            TokenKind::Literal { .. } => Some("string"),
            TokenKind::Ident => word_class(before, text, after),
            _ => None,
        };
        match class {
            Some(class) => {
                let (open, close) = (format!("<span class=\"{class}\">"), "</span>");
                let text = escape(text).replace('\n', &format!("{close}\n{open}"));
                html.extend([&open, &text, close]);
            }
            None => html += &escape(text),
        }
        start += token.len;
    }
    html
}

fn word_class(before: &str, word: &str, after: &str) -> Option<&'static str> {
    if KEYWORDS.split(' ').any(|keyword| keyword == word) {
        Some("keyword")
    } else if word.starts_with(char::is_uppercase) {
        Some("type")
    } else if after.starts_with(['(', '!']) || before.ends_with("#[") {
        Some("call")
    } else {
        None
    }
}

pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    escape_html(&mut escaped, text).expect("writing to a string cannot fail");
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tokens_get_their_classes() {
        assert_eq!(
            highlight("let x = Rc::new(1); // fn"),
            "<span class=\"keyword\">let</span> x = <span class=\"type\">Rc</span>::\
             <span class=\"call\">new</span>(<span class=\"number\">1</span>); \
             <span class=\"comment\">// fn</span>"
        );
    }

    #[test]
    fn markup_in_the_source_stays_text() {
        assert_eq!(
            highlight("<b>\"<i>…\""),
            "&lt;b&gt;<span class=\"string\">&quot;&lt;i&gt;…&quot;</span>"
        );
    }
}
