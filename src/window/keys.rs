//! winit's keys and buttons, as the names of the game's constants, and the game's cursors as egui's.

use egui::CursorIcon;
use winit::event::MouseButton;
use winit::keyboard::KeyCode;

/// A key that the game lacks gets a name that it lacks too, and is ignored.
pub fn constant(key: KeyCode) -> String {
    let name = format!("{key:?}").to_uppercase();
    let name = match key {
        KeyCode::ShiftLeft => "LSHIFT",
        KeyCode::ShiftRight => "RSHIFT",
        KeyCode::ControlLeft => "LCONTROL",
        KeyCode::ControlRight => "RCONTROL",
        KeyCode::AltLeft => "LALT",
        KeyCode::AltRight => "RALT",
        KeyCode::BracketLeft => "LBRACKET",
        KeyCode::BracketRight => "RBRACKET",
        KeyCode::Quote => "APOSTROPHE",
        KeyCode::NumpadAdd => "PAD_PLUS",
        KeyCode::NumpadSubtract => "PAD_MINUS",
        _ => ["KEY", "DIGIT", "ARROW"]
            .iter()
            .find_map(|prefix| name.strip_prefix(prefix))
            .unwrap_or(&name),
    };
    format!("KEY_{}", name.replace("NUMPAD", "PAD_"))
}

pub fn mouse_constant(button: MouseButton) -> &'static str {
    match button {
        MouseButton::Left => "MOUSE_LEFT",
        MouseButton::Right => "MOUSE_RIGHT",
        MouseButton::Middle => "MOUSE_MIDDLE",
        MouseButton::Back => "MOUSE_4",
        MouseButton::Forward | MouseButton::Other(_) => "MOUSE_5",
    }
}

/// The cursor that `Panel:SetCursor` calls by a name.
pub fn cursor(name: &str) -> CursorIcon {
    match name {
        "beam" => CursorIcon::Text,
        "blank" => CursorIcon::None,
        "crosshair" => CursorIcon::Crosshair,
        "hand" => CursorIcon::PointingHand,
        "hourglass" => CursorIcon::Wait,
        "no" => CursorIcon::NotAllowed,
        "sizeall" => CursorIcon::Move,
        "sizenesw" => CursorIcon::ResizeNeSw,
        "sizens" => CursorIcon::ResizeVertical,
        "sizenwse" => CursorIcon::ResizeNwSe,
        "sizewe" => CursorIcon::ResizeHorizontal,
        "waitarrow" => CursorIcon::Progress,
        _ => CursorIcon::Default,
    }
}
