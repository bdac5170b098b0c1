//! Turns glyph art into bytes. This runs at compile time, where a failed assertion is a build error.

/// The bytes before a glyph's columns: its code point in three, low first, then its width.
pub(super) const HEADER: usize = 4;

/// How many bytes [`compile`] makes of `art`.
pub const fn size(art: &str) -> usize {
    compile_into(art.as_bytes(), &mut [])
}

/// Each glyph in turn: its header, then its columns from the left, with bit 0 at the top.
pub const fn compile<const SIZE: usize>(art: &str) -> [u8; SIZE] {
    let mut bytes = [0; SIZE];
    compile_into(art.as_bytes(), &mut bytes);
    bytes
}

/// Returns the size, and writes as much as `out` has room for.
const fn compile_into(mut art: &[u8], out: &mut [u8]) -> usize {
    let mut size = 0;
    while !art.trim_ascii().is_empty() {
        let (mut labels, mut rows, mut height) = (line(&mut art), [&[] as &[u8]; 8], 0);
        if labels.is_empty() {
            continue;
        }
        while let row @ [_, ..] = line(&mut art) {
            assert!(
                height < 8,
                "a glyph has 8 rows at most; end a strip with a blank line"
            );
            rows[height] = row;
            height += 1;
        }
        assert!(height > 0, "draw the glyphs right below their labels");
        while !labels.is_empty() {
            let code = code_point(word(&mut labels));
            size = glyph(code, rows.split_at_mut(height).0, out, size);
        }
        while height > 0 {
            height -= 1;
            assert!(rows[height].is_empty(), "a glyph has no label above it");
        }
    }
    size
}

/// Takes one glyph off the left of `rows`, writes it at `at`, and returns where it ends.
const fn glyph(code: u32, rows: &mut [&[u8]], out: &mut [u8], at: usize) -> usize {
    let (mut width, mut y) = (0, 0);
    while y < rows.len() {
        let dots = word(&mut rows[y]);
        assert!(!dots.is_empty(), "a label has no glyph below it");
        assert!(
            y == 0 || dots.len() == width,
            "the rows of a glyph differ in width"
        );
        assert!(dots.len() < 256, "a glyph has 255 columns at most");
        width = dots.len();
        let mut x = 0;
        while x < width {
            assert!(
                matches!(dots[x], b'#' | b'.'),
                "draw glyphs with # and . alone"
            );
            if dots[x] == b'#' && !out.is_empty() {
                out[at + HEADER + x] |= 1 << y;
            }
            x += 1;
        }
        y += 1;
    }
    if !out.is_empty() {
        [out[at], out[at + 1], out[at + 2], _] = code.to_le_bytes();
        out[at + 3] = width as u8;
    }
    at + HEADER + width
}

const fn code_point(mut label: &[u8]) -> u32 {
    let mut code = 0;
    if let [b'U', b'+', digits @ ..] = label {
        assert!(
            matches!(digits.len(), 1..=6),
            "write a code point like U+00E9"
        );
        label = digits;
        while let [digit, rest @ ..] = label {
            let digit = (*digit as char).to_digit(16);
            code = code << 4 | digit.expect("write a code point like U+00E9");
            label = rest;
        }
    } else {
        code = character(&mut label);
    }
    assert!(
        label.is_empty(),
        "a label is one character, or a code point like U+00E9"
    );
    code
}

/// Takes one UTF-8 character off `text`.
pub(super) const fn character(text: &mut &[u8]) -> u32 {
    let mut code = (text[0] & (0xFF >> text[0].leading_ones())) as u32;
    *text = text.split_at(1).1;
    while let [byte @ 0x80..=0xBF, rest @ ..] = *text {
        code = code << 6 | (*byte & 0x3F) as u32;
        *text = rest;
    }
    code
}

const fn line<'a>(text: &mut &'a [u8]) -> &'a [u8] {
    take_until(text, b'\n').trim_ascii()
}

const fn word<'a>(line: &mut &'a [u8]) -> &'a [u8] {
    let word = take_until(line, b' ');
    *line = line.trim_ascii_start();
    word
}

/// Takes what stands before `separator` off `text`, and the separator too.
const fn take_until<'a>(text: &mut &'a [u8], separator: u8) -> &'a [u8] {
    let mut length = 0;
    while length < text.len() && text[length] != separator {
        length += 1;
    }
    let (taken, rest) = text.split_at(length);
    *text = if let [_, rest @ ..] = rest {
        rest
    } else {
        rest
    };
    taken
}
