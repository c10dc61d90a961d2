//! The texture of Derma's default skin: our own drawing, in the places where the game's skin looks.
//!
//! The colours of frames, panels, buttons, fields, sheets, lists and scroll bars were measured on
//! screenshots of the game. The rest are chosen to go with them.

use super::shape::{self, Area, CLEAR, Lines, Rgba, Shape, flat, grey, mark, plate, shaded};
use crate::assets::picture;
use crate::stream::Image;

pub fn is_named(name: &str) -> bool {
    picture::stem(name).unwrap_or(name) == "gwenskin/gmoddefault"
}

const WHITE: Rgba = grey(255);
const INK: Rgba = grey(81);
const FAINT: Rgba = grey(150);
const EDGE: Rgba = grey(82);
const SELECTED: Rgba = [78, 128, 239, 255];
const HOVERED: Rgba = [214, 228, 250, 255];
const LINK: Rgba = [46, 104, 200, 255];
const TICKED: Rgba = [118, 189, 118, 255];
const PAGE: Rgba = [157, 161, 165, 255];
const HEADER: Rgba = [120, 168, 228, 255];

const BUTTON: Shape = shaded(2.0, EDGE, grey(234), grey(217));
const BUTTON_HOVERED: Shape = shaded(2.0, EDGE, grey(250), grey(232));
const BUTTON_DOWN: Shape = plate(2.0, EDGE, SELECTED);
const BUTTON_DISABLED: Shape = plate(2.0, grey(130), grey(205));
const FIELD: Shape = plate(0.0, grey(62), WHITE);
const FIELD_DISABLED: Shape = plate(0.0, grey(130), grey(220));
const RADIO: Shape = plate(7.5, grey(62), WHITE);
const RADIO_DISABLED: Shape = plate(7.5, grey(130), grey(220));
const SHEET: Shape = plate(2.0, EDGE, WHITE);
const MENU: Shape = plate(0.0, EDGE, grey(242));
const TAB: Shape = plate(2.0, grey(75), PAGE);
const TAB_INACTIVE: Shape = plate(2.0, grey(75), [120, 122, 124, 255]);

const TICK: Lines = &[[-3.5, 0.0, -1.0, 3.0], [-1.0, 3.0, 3.5, -3.0]];
const PLUS: Lines = &[[-2.0, 0.0, 2.0, 0.0], [0.0, -2.0, 0.0, 2.0]];
const MINUS: Lines = &[[-2.0, 0.0, 2.0, 0.0]];
const LEFT: Lines = &[[1.0, -2.5, -1.5, 0.0], [-1.5, 0.0, 1.0, 2.5]];
const UP: Lines = &[[-2.5, 1.0, 0.0, -1.5], [0.0, -1.5, 2.5, 1.0]];
const RIGHT: Lines = &[[-1.0, -2.5, 1.5, 0.0], [1.5, 0.0, -1.0, 2.5]];
const DOWN: Lines = &[[-2.5, -1.0, 0.0, 1.5], [0.0, 1.5, 2.5, -1.0]];
const CLOSE: Lines = &[[-4.0, -4.0, 4.0, 4.0], [-4.0, 4.0, 4.0, -4.0]];
const MINIMISE: Lines = &[[-4.0, 4.5, 4.0, 4.5]];
const MAXIMISE: Lines = &[
    [-4.0, -3.5, 4.0, -3.5],
    [4.0, -3.5, 4.0, 4.5],
    [4.0, 4.5, -4.0, 4.5],
    [-4.0, 4.5, -4.0, -3.5],
];

const PARTS: &[(Area, Shape)] = &[
    // Frames with and without the focus, their title bars, and their shadow.
    ([0, 0, 127, 127], plate(3.0, grey(75), [108, 111, 114, 255])),
    ([1, 1, 125, 23], flat(2.0, [119, 122, 125, 255])),
    ([128, 0, 127, 127], plate(3.0, grey(75), [108, 111, 114, 255])),
    ([129, 1, 125, 23], flat(2.0, [113, 116, 119, 255])),
    ([450, 2, 27, 27], flat(6.0, [0, 0, 0, 30])),
    ([452, 4, 23, 23], flat(4.0, [0, 0, 0, 50])),
    // Panels: normal, bright, dark and highlighted.
    ([256, 0, 63, 63], flat(3.0, grey(234))),
    ([320, 0, 63, 63], flat(3.0, WHITE)),
    ([256, 64, 63, 63], flat(3.0, grey(120))),
    ([320, 64, 63, 63], flat(3.0, HOVERED)),
    // Buttons.
    ([480, 0, 31, 31], BUTTON),
    ([480, 32, 31, 31], BUTTON_HOVERED),
    ([480, 64, 31, 31], BUTTON_DISABLED),
    ([480, 96, 31, 31], BUTTON_DOWN),
    // A progress bar, a selection and a tooltip.
    ([384, 0, 31, 31], plate(2.0, EDGE, grey(234))),
    ([416, 0, 31, 31], plate(2.0, EDGE, TICKED)),
    ([384, 32, 31, 31], flat(2.0, SELECTED)),
    ([384, 64, 31, 31], plate(2.0, EDGE, [255, 248, 204, 255])),
    // Check boxes and radio buttons.
    ([448, 32, 15, 15], FIELD),
    ([448, 32, 15, 15], mark(TICK, 2.5, TICKED)),
    ([464, 32, 15, 15], FIELD),
    ([448, 48, 15, 15], FIELD_DISABLED),
    ([448, 48, 15, 15], mark(TICK, 2.5, FAINT)),
    ([464, 48, 15, 15], FIELD_DISABLED),
    ([448, 64, 15, 15], RADIO),
    ([452, 68, 7, 7], flat(3.5, TICKED)),
    ([464, 64, 15, 15], RADIO),
    ([448, 80, 15, 15], RADIO_DISABLED),
    ([452, 84, 7, 7], flat(3.5, FAINT)),
    ([464, 80, 15, 15], RADIO_DISABLED),
    // A tree and its expanders.
    ([256, 128, 127, 127], SHEET),
    ([451, 99, 9, 9], plate(0.0, FAINT, WHITE)),
    ([451, 99, 9, 9], mark(PLUS, 1.0, INK)),
    ([467, 99, 9, 9], plate(0.0, FAINT, WHITE)),
    ([467, 99, 9, 9], mark(MINUS, 1.0, INK)),
    // Text entries.
    ([0, 150, 127, 21], FIELD),
    ([0, 172, 127, 21], plate(0.0, LINK, WHITE)),
    ([0, 194, 127, 21], FIELD_DISABLED),
    // Menus: the bar, with and without a column of icons, a hovered option, a spacer, a tick and an arrow.
    ([0, 128, 127, 21], shaded(0.0, grey(190), grey(244), grey(221))),
    ([128, 128, 127, 63], MENU),
    ([129, 129, 22, 61], flat(0.0, grey(226))),
    ([128, 192, 127, 63], MENU),
    ([128, 256, 127, 31], plate(2.0, HEADER, HOVERED)),
    ([128, 289, 127, 1], flat(0.0, FAINT)),
    ([448, 112, 15, 15], mark(TICK, 2.0, INK)),
    ([464, 112, 15, 15], mark(RIGHT, 1.5, INK)),
    // A property sheet, its bar, and tabs on the top, bottom, left and right.
    ([0, 256, 127, 127], shaded(2.0, grey(75), PAGE, [138, 141, 144, 255])),
    ([128, 352, 127, 31], TAB_INACTIVE),
    ([0, 384, 63, 24], TAB),
    // The lower margin of the active tab lies on the page, and hides its border.
    ([0, 407, 63, 1], flat(0.0, grey(75))),
    ([1, 404, 61, 11], flat(0.0, PAGE)),
    ([128, 384, 63, 31], TAB_INACTIVE),
    ([0, 416, 63, 31], TAB),
    ([128, 416, 63, 31], TAB_INACTIVE),
    ([64, 384, 31, 63], TAB),
    ([192, 384, 31, 63], TAB_INACTIVE),
    ([96, 384, 31, 63], TAB),
    ([224, 384, 31, 63], TAB_INACTIVE),
    // The tracks of scroll bars.
    ([384, 208, 15, 127], flat(0.0, grey(235))),
    ([384, 128, 127, 15], flat(0.0, grey(235))),
    // A list, and its rows: selected, plain and hovered.
    ([256, 256, 63, 127], SHEET),
    ([320, 256, 31, 31], flat(0.0, SELECTED)),
    ([320, 288, 31, 31], flat(0.0, SELECTED)),
    ([352, 256, 31, 31], flat(0.0, [0, 0, 0, 20])),
    ([352, 288, 31, 31], flat(0.0, [0, 0, 0, 8])),
    ([320, 320, 31, 31], flat(0.0, HOVERED)),
    // A list of categories, a closed category, and an open one under its header.
    ([256, 384, 63, 63], SHEET),
    ([320, 352, 63, 31], flat(2.0, HEADER)),
    ([320, 384, 63, 63], plate(2.0, HEADER, WHITE)),
    ([320, 384, 63, 20], flat(2.0, HEADER)),
];

/// Normal, hovered, down and disabled, here and below.
const BUTTONS: [Shape; 4] = [BUTTON, BUTTON_HOVERED, BUTTON_DOWN, BUTTON_DISABLED];
const KNOBS: [Shape; 4] = [
    shaded(7.5, EDGE, grey(234), grey(217)),
    plate(7.5, EDGE, grey(250)),
    plate(7.5, EDGE, SELECTED),
    plate(7.5, grey(130), grey(205)),
];
const INKS: [Rgba; 4] = [INK, LINK, WHITE, FAINT];

/// The area of the first state, the step to each next one, and the shapes.
const STATES: &[(Area, [u32; 2], [Shape; 4])] = &[
    // The grips of scroll bars.
    ([400, 208, 15, 127], [16, 0], BUTTONS),
    ([384, 144, 127, 15], [0, 16], BUTTONS),
    // A combo box and its arrow.
    ([384, 336, 127, 31], [0, 32], BUTTONS),
    ([496, 272, 15, 15], [0, 16], arrows(DOWN, INKS)),
    // A number's arrows.
    ([384, 112, 7, 7], [8, 0], arrows(UP, [INK, LINK, SELECTED, FAINT])),
    ([384, 120, 7, 7], [8, 0], arrows(DOWN, [INK, LINK, SELECTED, FAINT])),
    // Sliders' knobs.
    ([416, 32, 15, 15], [0, 16], KNOBS),
    ([432, 32, 15, 15], [0, 16], KNOBS),
];

const fn arrows(lines: Lines, [a, b, c, d]: [Rgba; 4]) -> [Shape; 4] {
    [mark(lines, 1.5, a), mark(lines, 1.5, b), mark(lines, 1.5, c), mark(lines, 1.5, d)]
}

/// The corner of each state's column of a scroll bar's four buttons.
const SCROLL_BUTTONS: [[u32; 2]; 4] = [[464, 208], [480, 208], [464, 272], [480, 272]];

/// The corner of each of a frame's buttons, whose three states lie side by side.
const FRAME_BUTTONS: [([u32; 2], Lines); 4] =
    [([32, 448], CLOSE), ([128, 448], MINIMISE), ([224, 448], MAXIMISE), ([224, 480], MAXIMISE)];

/// The two rows of swatches along the bottom, from which the skin picks its colours, column by column.
const SWATCHES: [[Rgba; 2]; 27] = [
    // A frame's title, active and not.
    [CLEAR, grey(236)],
    [CLEAR, grey(200)],
    // The text of buttons, active tabs and inactive tabs: down and normal, then disabled and hovered.
    [WHITE, INK],
    [FAINT, LINK],
    [WHITE, WHITE],
    [grey(200), WHITE],
    [WHITE, grey(210)],
    [grey(160), grey(236)],
    // Labels: dark and default, highlighted and bright.
    [grey(40), grey(220)],
    [[240, 90, 80, 255], WHITE],
    // A tree: hovered text and lines, selected and normal text.
    [LINK, grey(190)],
    [WHITE, INK],
    // Properties: lines and the title, columns and the border, labels.
    [HOVERED, WHITE],
    [WHITE, SELECTED],
    [HOVERED, WHITE],
    [grey(170), HOVERED],
    [LINK, INK],
    [CLEAR, grey(12)],
    // Categories: the header's text, open and closed, then the text and faces of rows.
    [WHITE, CLEAR],
    [grey(236), CLEAR],
    [WHITE, INK],
    [CLEAR, LINK],
    [INK, HOVERED],
    [LINK, SELECTED],
    [HOVERED, WHITE],
    [SELECTED, grey(244)],
    // A tooltip's text.
    [grey(40), CLEAR],
];

pub fn image() -> Image {
    let mut shapes = PARTS.to_vec();
    for &([x, y, width, height], [right, down], states) in STATES {
        shapes.extend((0..).map(|n| [x + n * right, y + n * down, width, height]).zip(states));
    }
    for (([x, y], face), ink) in SCROLL_BUTTONS.into_iter().zip(BUTTONS).zip(INKS) {
        for (y, lines) in (y..).step_by(16).zip([LEFT, UP, RIGHT, DOWN]) {
            shapes.extend([face, mark(lines, 1.5, ink)].map(|shape| ([x, y, 15, 15], shape)));
        }
    }
    for ([x, y], lines) in FRAME_BUTTONS {
        for (x, ink) in (x..).step_by(32).zip([grey(220), WHITE, FAINT]) {
            shapes.push(([x, y, 31, 24], mark(lines, 1.5, ink)));
        }
    }
    for (x, column) in (0..).step_by(8).zip(SWATCHES) {
        shapes
            .extend([[x, 496, 8, 8], [x, 504, 8, 8]].into_iter().zip(column.map(|c| flat(0.0, c))));
    }
    shape::draw(512, shapes)
}
