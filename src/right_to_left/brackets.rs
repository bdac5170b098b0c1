//! Rule N0: a pair of brackets runs from the left only if its content does, and the text before it
//! does too. That text is its context.

use super::letter::{Direction, Letter};

/// The context that was found last. In a row such as `(a) (b) (c)`, each pair has the context of the
/// pair before it, so the row is read back to its start only once.
pub struct Brackets {
    context: Direction,
    /// The first byte of a pair that has this context.
    pair: usize,
    /// The first byte of the pair before that one, which has this context too.
    earlier_pair: usize,
}

impl Brackets {
    pub const NONE: Self = Self {
        context: Direction::RightToLeft,
        pair: 0,
        earlier_pair: 0,
    };

    /// The direction of `letter`. It is neutral, unless the letter is a bracket that has a partner.
    pub fn direction(&mut self, letter: &Letter<'_>) -> Direction {
        match Pair::of(letter) {
            Some(pair) if pair.content == Direction::LeftToRight => self.context(&pair.opening),
            Some(pair) => pair.content,
            None => Direction::Neutral,
        }
    }

    fn context(&mut self, opening: &Letter<'_>) -> Direction {
        let earlier = match before(opening) {
            Before::Text(direction) => return direction,
            Before::Pair(earlier) => earlier,
        };
        if opening.at != self.pair && opening.at != self.earlier_pair {
            self.context = context_of_row(&earlier);
        }
        self.pair = opening.at;
        self.earlier_pair = earlier.at;
        self.context
    }
}

/// The nearest thing before a pair that is not neutral.
enum Before<'a> {
    Text(Direction),
    /// The opening bracket of a pair with left-to-right content, which depends on its own context.
    Pair(Letter<'a>),
}

fn before<'a>(opening: &Letter<'a>) -> Before<'a> {
    let mut letter = *opening;
    while let Some(previous) = letter.previous() {
        letter = previous;
        if let Some(pair) = Pair::of(&letter) {
            match pair.content {
                Direction::LeftToRight => return Before::Pair(pair.opening),
                Direction::Neutral => letter = pair.opening,
                Direction::RightToLeft | Direction::Number => break,
            }
        }
        match letter.direction() {
            Direction::LeftToRight => return Before::Text(Direction::LeftToRight),
            Direction::Neutral => {}
            Direction::RightToLeft | Direction::Number => break,
        }
    }
    Before::Text(Direction::RightToLeft)
}

/// The direction of the text before the row of pairs that ends with this one.
fn context_of_row(opening: &Letter<'_>) -> Direction {
    let mut first = *opening;
    loop {
        match before(&first) {
            Before::Text(direction) => return direction,
            Before::Pair(earlier) => first = earlier,
        }
    }
}

struct Pair<'a> {
    opening: Letter<'a>,
    /// The direction of the content. It is right to left if any letter inside is, or is a number.
    content: Direction,
}

impl<'a> Pair<'a> {
    fn of(bracket: &Letter<'a>) -> Option<Self> {
        let partner = partner(bracket.text.as_bytes(), bracket.at)?;
        let mut opening = *bracket;
        while opening.at > partner {
            opening = opening.previous()?;
        }
        let end = partner.max(bracket.at);
        let mut content = Direction::Neutral;
        let mut inner = opening;
        while inner.at < end && content != Direction::RightToLeft {
            match inner.direction() {
                Direction::LeftToRight => content = Direction::LeftToRight,
                Direction::RightToLeft | Direction::Number => content = Direction::RightToLeft,
                Direction::Neutral => {}
            }
            inner = inner.next()?;
        }
        Some(Self { opening, content })
    }
}

/// The index of the partner of byte `at`, if that byte is a bracket and has one.
fn partner(text: &[u8], mut at: usize) -> Option<usize> {
    let bracket = *text.get(at)?;
    let wanted = match bracket {
        b'(' => b')',
        b')' => b'(',
        b'[' => b']',
        b']' => b'[',
        b'{' => b'}',
        b'}' => b'{',
        _ => return None,
    };
    let opens = bracket < wanted;
    let mut depth = 1_usize;
    while depth > 0 {
        at = if opens { at + 1 } else { at.checked_sub(1)? };
        let byte = *text.get(at)?;
        if byte == bracket {
            depth += 1;
        } else if byte == wanted {
            depth -= 1;
        }
    }
    Some(at)
}
