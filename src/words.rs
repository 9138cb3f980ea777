//! Small pieces of English for captions and reports.

use crate::game::{EdgeId, Game, VertexId, excerpt};

/// `1 odd cycle`, `1,200 odd cycles`. The plural adds an s.
pub fn count(number: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(number as u64), if number == 1 { "" } else { "s" })
}

/// `11,117`.
pub fn grouped(number: u64) -> String {
    if number < 1000 {
        number.to_string()
    } else {
        format!("{},{:03}", grouped(number / 1000), number % 1000)
    }
}

/// `one` for a count of 1, else `many`.
pub fn agree<'a>(number: usize, one: &'a str, many: &'a str) -> &'a str {
    if number == 1 { one } else { many }
}

/// `a`, `a and b`, `a, b and c`; past six, `a, b, c, d, e and 7 more`.
pub fn list(items: impl ExactSizeIterator<Item = String>) -> String {
    let total = items.len();
    let mut shown: Vec<_> = items.take(if total > 6 { 5 } else { 6 }).collect();
    if total > shown.len() {
        shown.push(format!("{} more", grouped((total - shown.len()) as u64)));
    }
    match shown.split_last() {
        None => "none".into(),
        Some((only, [])) => only.clone(),
        Some((last, rest)) => format!("{} and {last}", rest.join(", ")),
    }
}

pub fn player(game: &Game, vertex: VertexId) -> String {
    excerpt(game.name(vertex))
}

pub fn players(game: &Game, vertices: &[VertexId]) -> String {
    list(vertices.iter().map(|&vertex| player(game, vertex)))
}

/// `a–b`.
pub fn deal(game: &Game, edge: EdgeId) -> String {
    route(game, &game.network().ends(edge))
}

pub fn deals(game: &Game, edges: &[EdgeId]) -> String {
    list(edges.iter().map(|&edge| deal(game, edge)))
}

/// `a–b–c`; a long one loses its middle.
pub fn route(game: &Game, vertices: &[VertexId]) -> String {
    let join =
        |part: &[VertexId]| part.iter().map(|&vertex| player(game, vertex)).collect::<Vec<_>>().join("–");
    match vertices.len() {
        0..=11 => join(vertices),
        length => format!("{}–…–{}", join(&vertices[..4]), join(&vertices[length - 2..])),
    }
}

/// `C₁` for the cycle at index 0.
pub fn cycle_name(index: usize) -> String {
    format!("C{}", subscript(index + 1))
}

pub fn subscript(number: usize) -> String {
    number.to_string().bytes().filter_map(|digit| char::from_u32(0x2080 + u32::from(digit - b'0'))).collect()
}

/// A message as a sentence: a capital first, a full stop last.
pub fn sentence(message: &str) -> String {
    let mut characters = message.chars();
    let first = characters.next().map(|first| first.to_ascii_uppercase());
    first.into_iter().chain(characters).chain((!message.ends_with(['.', '?'])).then_some('.')).collect()
}
