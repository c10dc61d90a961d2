//! The parts of `util` that are formats or checksums.

use glam::Vec3;
use md5::{Digest, Md5};
use serde_json::Value;
use sha1::Sha1;
use sha2::Sha256;

use crate::api::Realm;
use crate::assets::keyvalues::{self, Block, Node};
use crate::content::lzma;
use crate::engine::Angle;
use crate::report::{Limit, Limits};
use crate::script::args::Bytes;
use crate::script::registry::Api;
use crate::script::returns::Data;

/// Bounds the memory that parsing takes outside Lua.
const LONGEST_DOCUMENT: usize = 16 << 20;

pub fn register(api: &mut Api) {
    api.realm(Realm::Shared);
    api.exact("util.CRC", |Bytes(bytes)| crc32fast::hash(&bytes).to_string());
    api.exact("util.MD5", |Bytes(bytes)| hexadecimal(&Md5::digest(bytes)));
    api.exact("util.SHA1", |Bytes(bytes)| hexadecimal(&Sha1::digest(bytes)));
    api.exact("util.SHA256", |Bytes(bytes)| hexadecimal(&Sha256::digest(bytes)));
    api.approximate(
        "util.Compress",
        "The format is the game's, but the bytes may differ from its.",
        compress,
    );
    api.exact("util.Decompress", decompress);
    api.exact("util.JSONToTable", |text: String, _no_limits: bool, keep_keys: bool| {
        let text = Some(text.trim_start_matches('\u{FEFF}'))
            .filter(|text| text.len() <= LONGEST_DOCUMENT)?;
        let value: Value = serde_json::from_str(text).ok()?;
        (value.is_array() || value.is_object()).then(|| from_json(value, keep_keys))
    });
    api.approximate(
        "util.KeyValuesToTable",
        "Escape sequences are never read.",
        |text: String, _escapes: bool, keep_case: bool| {
            let block = Some(&text)
                .filter(|text| text.len() <= LONGEST_DOCUMENT)
                .map(|text| keyvalues::salvage(text).0);
            match block.as_deref() {
                Some([(_, Node::Block(top)), ..]) => from_key_values(top, keep_case),
                _ => Data::Table(Vec::new()),
            }
        },
    );
    api.private("floatBytes", |number: f64, is_double: bool| {
        Data::String(if is_double {
            number.to_le_bytes().into()
        } else {
            (number as f32).to_le_bytes().into()
        })
    });
    api.private("floatFromBytes", |Bytes(bytes)| {
        let single = bytes[..].try_into().map(|bytes| f32::from_le_bytes(bytes).into());
        single.or(bytes[..].try_into().map(f64::from_le_bytes)).ok()
    });
}

fn hexadecimal(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

fn compress(Bytes(bytes): Bytes) -> Result<Data, String> {
    let packed = if bytes.is_empty() { Ok(bytes) } else { lzma::compress(&bytes) };
    packed.map(Data::String).map_err(|cause| cause.to_string())
}

/// `nil` if it is damaged, or would be longer than `longest`.
fn decompress(
    limits: &mut Limits,
    Bytes(bytes): Bytes,
    longest: Option<f64>,
) -> Result<Data, String> {
    if bytes.is_empty() {
        return Ok(Data::String(bytes));
    }
    let (longest, limit) =
        (longest.map_or(usize::MAX, |longest| longest as usize), limits.get(Limit::Memory));
    match lzma::decompress(&bytes[..], longest.min(limit)) {
        Ok(bytes) => Ok(Data::String(bytes)),
        Err(lzma::Failure::TooLarge) if longest > limit => Err(limits.exceeded(Limit::Memory)),
        Err(_) => Ok(Data::Nil),
    }
}

fn number_or_text(text: &str) -> Data {
    text.parse()
        .ok()
        .filter(|number: &f64| number.is_finite())
        .map_or_else(|| text.into(), Data::Number)
}

fn from_json(value: Value, keep_keys: bool) -> Data {
    match value {
        Value::Null => Data::Nil,
        Value::Bool(value) => value.into(),
        Value::Number(number) => number.as_f64().into(),
        // The game writes vectors as "[x y z]" and angles as "{p y r}".
        Value::String(text) => {
            let triple = |open, close| {
                let numbers = text
                    .strip_prefix(open)?
                    .strip_suffix(close)?
                    .split(' ')
                    .map(|word| word.parse().ok());
                Some(Vec3::from(<[f32; 3]>::try_from(numbers.collect::<Option<Vec<_>>>()?).ok()?))
            };
            triple('[', ']')
                .map(Data::Vector)
                .or(triple('{', '}').map(|v| Angle(v).into()))
                .unwrap_or_else(|| text.into())
        }
        Value::Array(values) => {
            values.into_iter().map(|value| from_json(value, keep_keys)).collect()
        }
        Value::Object(fields) => {
            let key = |name: String| if keep_keys { name.into() } else { number_or_text(&name) };
            Data::Table(
                fields
                    .into_iter()
                    .map(|(name, value)| (key(name), from_json(value, keep_keys)))
                    .collect(),
            )
        }
    }
}

fn from_key_values(block: &Block, keep_case: bool) -> Data {
    let entry = |(key, node): &(String, Node)| {
        let value = match node {
            Node::Text(text) => number_or_text(text),
            Node::Block(inner) => from_key_values(inner, keep_case),
        };
        (number_or_text(&if keep_case { key.clone() } else { key.to_lowercase() }), value)
    };
    Data::Table(block.iter().map(entry).collect())
}
