//! Telling by its name whether the game is likely to ship something.

/// The beginnings of the names of materials and textures. Addons put theirs in folders of their own.
const MATERIALS: &str = "brick/ building_template/ cable/ concrete/ debug/ decals/ dev/ effects/ \
    engine/ flags16/ games/16/ glass/ gmod/ gui/ hunter/ icon16/ icon32/ icon64/ lights/ metal/ \
    models/debug/ models/effects/ models/props nature/ particle/ phoenix_storms/ plaster/ pp/ \
    sprites/ stone/ tile/ tools/ trails/ vgui/cursors/ vgui/hud/ vgui/notices/ widgets/ wood/";

/// The same for models, after `models/`.
const MODELS: &str = "alyx. barney. breen. combine_ dav0r/ editor/ effects/ error. gibs/ gman \
    headcrab humans/ hunter/ items/ kleiner. maxofs2d/ mechanics/ player/ police. props_borealis/ \
    props_building_details/ props_c17/ props_canal/ props_combine/ props_debris/ props_docks/ \
    props_doors/ props_interiors/ props_junk/ props_lab/ props_phx/ props_trainstation/ \
    props_vehicles/ props_wasteland/ squad/ vehicles/ weapons/c_ weapons/v_ weapons/w_ xqm/ zombie/";

/// In lower case. Most families that scripts name are Windows's, which the game does not ship.
const FONTS: [&str; 7] =
    ["akbar", "coolvetica", "counter-strike", "csd", "halflife2", "hl2cross", "hl2mp"];

pub(super) fn starts_with_any(name: &str, beginnings: &str) -> bool {
    beginnings.split_whitespace().any(|beginning| name.starts_with(beginning))
}

pub fn has_material(name: &str) -> bool {
    starts_with_any(name, MATERIALS)
}

pub fn has_model(path: &str) -> bool {
    let name = path.strip_prefix("models/").filter(|name| name.ends_with(".mdl"));
    name.is_some_and(|name| starts_with_any(name, MODELS))
}

pub fn has_font(family: &str) -> bool {
    FONTS.contains(&&*family.trim().to_lowercase())
}
