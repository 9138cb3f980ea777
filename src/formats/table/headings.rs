//! What the heading of a column says about its use.

/// Lists of headings, in lower case and without spaces or punctuation.
const SOURCES: &str = "source from src tail origin fromnodeid fromnode fromid sourceid sourcenode \
    von quelle de origen origem desde da origine van bron od źródło från fra от из откуда источник 起点 源";
const TARGETS: &str = "target to dst dest destination head tonodeid tonode toid targetid targetnode \
    nach ziel vers cible à destino hacia hasta para destinazione naar doel do cel till til до куда цель 终点 目标";
const WEIGHTS: &str = "weight value w weights gewicht wert poids valeur peso valor valore waarde waga \
    wartość váha vikt vægt vekt paino súly ağırlık вес вага βάρος 权重 重み 가중치";
const CAPACITIES: &str =
    "capacity cap capacities b kapazität capacité capacidad capacidade capacità capaciteit";
const NAMES: &str = "id node vertex player name label nodeid";
const BOOKKEEPING: &str = "id key index edge edgeid unnamed0 row no nr";
const TIMES: &str = "time timestamp timeset date year";
/// Words that name an end when 1 and 2, or A and B, follow them.
const END_STEMS: &str = "node vertex player id name person";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heading {
    /// The first (0) or second (1) player.
    End(usize),
    /// The capacity of the first or second player.
    EndCapacity(usize),
    Weight,
    /// Numbers the rows.
    Bookkeeping,
    Time,
    Other,
}

/// A heading in lower case, without spaces, punctuation or a unit in brackets.
pub fn simplified(heading: &str) -> String {
    let name = heading.split(['(', '[']).next().unwrap_or_default();
    name.chars().take(100).filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

fn is_in(list: &str, word: &str) -> bool {
    list.as_bytes().split(|&byte| byte == b' ').any(|known| known == word.as_bytes())
}

/// The side and the stem of a heading like `node1` or `playerb`.
pub fn numbered_end(word: &str) -> Option<(usize, &str)> {
    let first = word.strip_suffix(['1', 'a']).map(|stem| (0, stem));
    first.or(word.strip_suffix(['2', 'b']).map(|stem| (1, stem)))
}

fn end(word: &str) -> Option<usize> {
    let numbered = numbered_end(word).filter(|&(_, stem)| is_in(END_STEMS, stem));
    [SOURCES, TARGETS].iter().position(|list| is_in(list, word)).or(numbered.map(|(side, _)| side))
}

impl Heading {
    pub fn of(heading: &str) -> Self {
        let word = simplified(heading);
        let owner = word.strip_suffix("capacity").or(word.strip_prefix("capacity"));
        match (end(&word), owner.and_then(end)) {
            (Some(side), _) => Self::End(side),
            (_, Some(side)) => Self::EndCapacity(side),
            _ if is_in(WEIGHTS, &word) => Self::Weight,
            _ if word.is_empty() || is_in(BOOKKEEPING, &word) => Self::Bookkeeping,
            _ if is_in(TIMES, &word) => Self::Time,
            _ => Self::Other,
        }
    }
}

pub fn names_capacity(heading: &str) -> bool {
    is_in(CAPACITIES, &simplified(heading))
}

/// For a heading that names the vertices, how well: 0 is best.
pub fn names_vertex(heading: &str) -> Option<usize> {
    let word = simplified(heading);
    NAMES.split(' ').position(|known| known == word)
}
