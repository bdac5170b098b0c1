//! Which letter and combining mark make which character, in Latin, modern Greek and Cyrillic.
//!
//! None of this is linked. Each set takes the pairs that make its own characters.

use super::scan::{take_character, take_word};
use crate::font::set::Pair;

/// Each mark, and the letters that Unicode's NFC joins it to, each with the result.
#[rustfmt::skip]
const MARKS: &[(u16, &str)] = &[
    // grave accent
    (0x0300, "AÀ EÈ IÌ NǸ OÒ UÙ WẀ YỲ aà eè iì nǹ oò uù wẁ yỳ ÂẦ ÊỀ ÔỒ ÜǛ âầ êề ôồ üǜ ĂẰ ăằ ĒḔ ēḕ \
              ŌṐ ōṑ ƠỜ ơờ ƯỪ ưừ ЕЀ ИЍ еѐ иѝ"),
    // acute accent
    (0x0301, "AÁ CĆ EÉ GǴ IÍ KḰ LĹ MḾ NŃ OÓ PṔ RŔ SŚ UÚ WẂ YÝ ZŹ aá cć eé gǵ ií kḱ lĺ mḿ nń oó pṕ \
              rŕ sś uú wẃ yý zź ÂẤ ÅǺ ÆǼ ÇḈ ÊẾ ÏḮ ÔỐ ÕṌ ØǾ ÜǗ âấ åǻ æǽ çḉ êế ïḯ ôố õṍ øǿ üǘ ĂẮ ăắ \
              ĒḖ ēḗ ŌṒ ōṓ ŨṸ ũṹ ƠỚ ơớ ƯỨ ưứ ΑΆ ΕΈ ΗΉ ΙΊ ΟΌ ΥΎ ΩΏ αά εέ ηή ιί οό υύ ωώ ϊΐ ϋΰ ГЃ КЌ \
              гѓ кќ"),
    // circumflex accent
    (0x0302, "AÂ CĈ EÊ GĜ HĤ IÎ JĴ OÔ SŜ UÛ WŴ YŶ ZẐ aâ cĉ eê gĝ hĥ iî jĵ oô sŝ uû wŵ yŷ zẑ ẠẬ ạậ \
              ẸỆ ẹệ ỌỘ ọộ"),
    // tilde
    (0x0303, "AÃ EẼ IĨ NÑ OÕ UŨ VṼ YỸ aã eẽ iĩ nñ oõ uũ vṽ yỹ ÂẪ ÊỄ ÔỖ âẫ êễ ôỗ ĂẴ ăẵ ƠỠ ơỡ ƯỮ ưữ"),
    // macron
    (0x0304, "AĀ EĒ GḠ IĪ OŌ UŪ YȲ aā eē gḡ iī oō uū yȳ ÄǞ ÆǢ ÕȬ ÖȪ ÜǕ äǟ æǣ õȭ öȫ üǖ ǪǬ ǫǭ ȦǠ ȧǡ \
              ȮȰ ȯȱ ИӢ УӮ иӣ уӯ ḶḸ ḷḹ ṚṜ ṛṝ"),
    // breve
    (0x0306, "AĂ EĔ GĞ IĬ OŎ UŬ aă eĕ gğ iĭ oŏ uŭ ȨḜ ȩḝ АӐ ЕӖ ЖӁ ИЙ УЎ аӑ еӗ жӂ ий уў ẠẶ ạặ"),
    // dot above
    (0x0307, "AȦ BḂ CĊ DḊ EĖ FḞ GĠ HḢ Iİ MṀ NṄ OȮ PṖ RṘ SṠ TṪ WẆ XẊ YẎ ZŻ aȧ bḃ cċ dḋ eė fḟ gġ hḣ \
              mṁ nṅ oȯ pṗ rṙ sṡ tṫ wẇ xẋ yẏ zż ŚṤ śṥ ŠṦ šṧ ſẛ ṢṨ ṣṩ"),
    // diaeresis
    (0x0308, "AÄ EË HḦ IÏ OÖ UÜ WẄ XẌ YŸ aä eë hḧ iï oö tẗ uü wẅ xẍ yÿ ÕṎ õṏ ŪṺ ūṻ ΙΪ ΥΫ ιϊ υϋ ІЇ \
              АӒ ЕЁ ЖӜ ЗӞ ИӤ ОӦ УӰ ЧӴ ЫӸ ЭӬ аӓ её жӝ зӟ иӥ оӧ уӱ чӵ ыӹ эӭ ії ӘӚ әӛ ӨӪ өӫ"),
    // hook above
    (0x0309, "AẢ EẺ IỈ OỎ UỦ YỶ aả eẻ iỉ oỏ uủ yỷ ÂẨ ÊỂ ÔỔ âẩ êể ôổ ĂẲ ăẳ ƠỞ ơở ƯỬ ưử"),
    // ring above
    (0x030A, "AÅ UŮ aå uů wẘ yẙ"),
    // double acute accent
    (0x030B, "OŐ UŰ oő uű УӲ уӳ"),
    // caron
    (0x030C, "AǍ CČ DĎ EĚ GǦ HȞ IǏ KǨ LĽ NŇ OǑ RŘ SŠ TŤ UǓ ZŽ aǎ cč dď eě gǧ hȟ iǐ jǰ kǩ lľ nň oǒ \
              rř sš tť uǔ zž ÜǙ üǚ ƷǮ"),
    // double grave accent
    (0x030F, "AȀ EȄ IȈ OȌ RȐ UȔ aȁ eȅ iȉ oȍ rȑ uȕ ѴѶ ѵѷ"),
    // inverted breve
    (0x0311, "AȂ EȆ IȊ OȎ RȒ UȖ aȃ eȇ iȋ oȏ rȓ uȗ"),
    // horn
    (0x031B, "OƠ UƯ oơ uư ÒỜ ÓỚ ÕỠ ÙỪ ÚỨ òờ óớ õỡ ùừ úứ ŨỮ ũữ ỌỢ ọợ ỎỞ ỏở ỤỰ ụự ỦỬ ủử"),
    // dot below
    (0x0323, "AẠ BḄ DḌ EẸ HḤ IỊ KḲ LḶ MṂ NṆ OỌ RṚ SṢ TṬ UỤ VṾ WẈ YỴ ZẒ aạ bḅ dḍ eẹ hḥ iị kḳ lḷ mṃ \
              nṇ oọ rṛ sṣ tṭ uụ vṿ wẉ yỵ zẓ ÂẬ ÊỆ ÔỘ âậ êệ ôộ ĂẶ ăặ ƠỢ ơợ ƯỰ ưự ṠṨ ṡṩ"),
    // diaeresis below
    (0x0324, "UṲ uṳ"),
    // ring below
    (0x0325, "AḀ aḁ"),
    // comma below
    (0x0326, "SȘ TȚ sș tț"),
    // cedilla
    (0x0327, "CÇ DḐ EȨ GĢ HḨ KĶ LĻ NŅ RŖ SŞ TŢ cç dḑ eȩ gģ hḩ kķ lļ nņ rŗ sş tţ ĆḈ ćḉ ĔḜ ĕḝ"),
    // ogonek
    (0x0328, "AĄ EĘ IĮ OǪ UŲ aą eę iį oǫ uų ŌǬ ōǭ"),
    // circumflex accent below
    (0x032D, "DḒ EḘ LḼ NṊ TṰ UṶ dḓ eḙ lḽ nṋ tṱ uṷ"),
    // breve below
    (0x032E, "HḪ hḫ"),
    // tilde below
    (0x0330, "EḚ IḬ UṴ eḛ iḭ uṵ"),
    // macron below
    (0x0331, "BḆ DḎ KḴ LḺ NṈ RṞ TṮ ZẔ bḇ dḏ hẖ kḵ lḻ nṉ rṟ tṯ zẕ"),
    // greek dialytika tonos
    (0x0344, "IḮ UǗ iḯ uǘ ιΐ υΰ"),
];

/// All the pairs, in the order of the characters that they make.
static PAIRS: [Pair; 610] = {
    let mut pairs = [[0; 3]; 610];
    let mut count = 0;
    let mut marks = MARKS;
    while let [(mark, text), rest @ ..] = marks {
        let mut text = text.as_bytes();
        while let mut both @ [_, ..] = take_word(&mut text) {
            let letter = take_character(&mut both) as u16;
            let composed = take_character(&mut both) as u16;
            let mut at = count;
            while at > 0 && pairs[at - 1][2] > composed {
                pairs[at] = pairs[at - 1];
                at -= 1;
            }
            pairs[at] = [letter, *mark, composed];
            count += 1;
        }
        marks = rest;
    }
    assert!(count == pairs.len());
    pairs
};

/// The pairs that make one of `count` characters from `first` on.
pub(super) const fn making(first: u32, count: usize) -> &'static [Pair] {
    let up_to_last = PAIRS.split_at(count_below(first + count as u32)).0;
    up_to_last.split_at(count_below(first)).1
}

const fn count_below(code: u32) -> usize {
    let mut low = 0;
    let mut high = PAIRS.len();
    while low < high {
        let middle = (low + high) / 2;
        if (PAIRS[middle][2] as u32) < code {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    low
}
