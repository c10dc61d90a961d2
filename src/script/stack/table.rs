//! Reads a table where it lies in memory. See `value.rs`.

use super::value::{Name, Value};
use super::{Call, Slot};

#[repr(C)]
struct Node {
    value: Value<'static>,
    key: Value<'static>,
    next: *const Node,
}

/// A `GCtab`.
#[repr(C)]
pub struct Table {
    _object: [u8; 12],
    array: *const Value<'static>,
    _grey_list: usize,
    metatable: usize,
    nodes: *const Node,
    array_length: u32,
    node_mask: u32,
}

impl Table {
    /// The values of the keys from 0 up. Whole keys beyond it are among the nodes.
    fn array(&self) -> &[Value<'_>] {
        match self.array_length {
            0 => &[],
            // SAFETY: the table owns that many values.
            length => unsafe { std::slice::from_raw_parts(self.array, length as usize) },
        }
    }

    fn nodes(&self) -> &[Node] {
        // SAFETY: the table owns that many nodes, or else points to the state's one empty node.
        unsafe { std::slice::from_raw_parts(self.nodes, self.node_mask as usize + 1) }
    }

    /// The keys in the array.
    fn indices(&self) -> impl Iterator<Item = Value<'_>> {
        let used = (0..).zip(self.array()).filter(|(_, value)| !value.is_nil());
        used.map(|(index, _)| Value::index(index))
    }

    /// The keys outside the array.
    fn hashed_keys(&self) -> impl Iterator<Item = Value<'_>> {
        self.nodes().iter().filter(|node| !node.value.is_nil()).map(|node| node.key)
    }

    /// As `rawget`.
    #[inline]
    pub(super) fn get(&self, name: Name) -> Value<'_> {
        let first = &self.nodes()[(name.id() & self.node_mask) as usize];
        // SAFETY: a node's `next` is null, or another of the table's nodes.
        let mut chain = std::iter::successors(Some(first), |node| unsafe { node.next.as_ref() });
        chain.find(|node| node.key == name.value()).map_or(Value::NIL, |node| node.value)
    }

    /// The values from key 1 to the first nil. `None` if some of them may lie outside the array.
    pub fn sequence(&self) -> Option<&[Value<'_>]> {
        let values = self.array().get(1..).unwrap_or_default();
        match values.iter().position(|value| value.is_nil()) {
            Some(length) => Some(&values[..length]),
            None => self.hashed_keys().all(|key| key.number().is_none()).then_some(values),
        }
    }

    /// `None` if one of the fields is neither a number nor absent for certain.
    #[inline]
    pub fn numbers<const N: usize>(&self, names: [Name; N]) -> Option<[Option<f64>; N]> {
        let values = names.map(|name| self.get(name));
        let is_plain = |value: &Value| match value.is_nil() {
            true => self.metatable == 0,
            false => value.number().is_some(),
        };
        values.iter().all(is_plain).then(|| values.map(Value::number))
    }

    /// A digest of the keys, whatever their order and place, and whether all are numbers. Strings and
    /// objects count by address, so it stands for the keys only while they are alive.
    pub fn digest_keys(&self) -> (u64, bool) {
        let indices = self.indices().map(|index| scramble(index.bits()));
        let (mut digest, mut are_numbers) = (indices.fold(0, u64::wrapping_add), true);
        // Among the nodes, even a whole number is stored as a float.
        for key in self.hashed_keys() {
            digest = digest.wrapping_add(scramble(key.bits()));
            are_numbers &= key.number().is_some();
        }
        (digest, are_numbers)
    }

    /// The least key that is a number, or else the least that is a string.
    fn least_key(&self) -> Option<Value<'_>> {
        let numbers = self.indices().take(1).chain(self.hashed_keys());
        let numbers = numbers.filter_map(|key| Some((key, key.number()?)));
        let least = numbers.min_by(|(_, a), (_, b)| a.total_cmp(b)).map(|(key, _)| key);
        least.or_else(|| {
            self.hashed_keys().filter_map(Value::name).min_by_key(|it| it.bytes()).map(Name::value)
        })
    }
}

/// A step of SplitMix64: every bit of the result depends on every bit of `bits`, and 0 does not give 0.
fn scramble(bits: u64) -> u64 {
    let bits = bits.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ (bits >> 31)
}

impl Slot<'_> {
    /// Lends the table in this slot, if it holds one, and these one-letter names to look up in it.
    ///
    /// The loan is sound while nothing runs in Lua or allocates there. `read` is `Send`, which keeps
    /// it from holding the call or any other way into the state.
    #[inline]
    pub fn with_table<const N: usize, R>(
        self,
        letters: [u8; N],
        read: impl for<'a> FnOnce(&'a Table, [Name<'a>; N]) -> Option<R> + Send,
    ) -> Option<R> {
        read(self.value().table()?, letters.map(|letter| self.call.context.anchors.letter(letter)))
    }
}

impl Call<'_> {
    /// Pushes the least of a table's keys that are numbers or strings, or else nil.
    pub fn push_least_key(&self, table: Slot) {
        self.push_value(table.value().table().and_then(Table::least_key));
    }
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, BTreeSet};

    use super::*;

    /// Tables that have grown and shrunk at random, from few enough keys that many have the same ones.
    const TABLES: &str = "
        local keys = { 0, 1, 2, 3, -1, 0.5, 2^40, 'x', 'y', true, false, {}, print }
        local values = { 0, -0.0, 7, -3, 1.5, -1 / 0, 0 / 0, 'text', '5', false, {}, print }
        local tables = {}
        for index = 1, 4000 do
            local made = index % 3 == 0 and { 1, 2, 3 } or {}
            local padding = math.random(0, 1) * math.random(40)
            for key = 1, padding do made['padding' .. key] = true end
            for _ = 1, math.random(0, 6) do made[keys[math.random(#keys)]] = values[math.random(#values + 2)] end
            for key = 1, padding do made['padding' .. key] = nil end
            tables[index] = setmetatable(made, index % 5 == 0 and {} or nil)
        end
        collectgarbage()
        return tables";

    fn for_each_table(mut check: impl FnMut(&mlua::Lua, &mlua::Table, &Table)) {
        let lua = mlua::Lua::new();
        let tables: Vec<mlua::Table> = lua.load(TABLES).eval().unwrap();
        // SAFETY: `tables` keeps it alive, and no check changes it.
        tables.iter().for_each(|table| check(&lua, table, unsafe { &*table.to_pointer().cast() }));
    }

    fn keys_of(table: &mlua::Table) -> Vec<mlua::Value> {
        table.pairs::<mlua::Value, mlua::Value>().map(|pair| pair.unwrap().0).collect()
    }

    /// As text, so that NaN equals NaN.
    fn number(value: &mlua::Value) -> Option<String> {
        let number = value.as_f64().or(value.as_i64().map(|whole| whole as f64));
        number.map(spell)
    }

    fn spell(number: f64) -> String {
        (number + 0.0).to_string()
    }

    #[test]
    fn fields_are_those_that_lua_gives() {
        let mut plain = 0;
        for_each_table(|lua, table, raw| {
            let strings = ["x", "y"].map(|name| lua.create_string(name).unwrap());
            let values = strings.each_ref().map(|name| table.raw_get::<mlua::Value>(name).unwrap());
            let is_plain = |value: &mlua::Value| {
                number(value).is_some() || value.is_nil() && table.metatable().is_none()
            };
            let expected = values.iter().all(is_plain).then(|| values.each_ref().map(number));
            // SAFETY: `strings` outlives the names.
            let names = strings.each_ref().map(|string| unsafe { Name::of(string) });
            let numbers = raw.numbers(names).map(|numbers| numbers.map(|it| it.map(spell)));
            plain += numbers.iter().flatten().flatten().count();
            assert_eq!(numbers, expected);
        });
        assert!(plain > 300);
    }

    #[test]
    fn sequences_are_those_that_lua_gives() {
        let mut longest = 0;
        for_each_table(|_, table, raw| {
            let Some(sequence) = raw.sequence() else { return };
            let expected = table.sequence_values().map(Result::unwrap);
            let expected = expected.map(|value: mlua::Value| (number(&value), value.is_table()));
            let read = sequence.iter().map(|it| (it.number().map(spell), it.table().is_some()));
            assert_eq!(Vec::from_iter(read), Vec::from_iter(expected));
            longest = longest.max(sequence.len());
        });
        assert_eq!(longest, 3);
    }

    #[test]
    fn the_least_key_is_the_first_of_the_sorted_ones() {
        let mut least_keys = BTreeSet::new();
        for_each_table(|_, table, raw| {
            let keys = keys_of(table);
            let numbers = keys.iter().filter_map(number).map(|it| it.parse::<f64>().unwrap());
            let strings = keys.iter().filter_map(|key| Some(key.as_string()?.to_string_lossy()));
            let expected = numbers.reduce(f64::min).map(spell).or(strings.min());
            let least = raw.least_key().map(|key| match key.name() {
                Some(name) => String::from_utf8_lossy(name.bytes()).into_owned(),
                None => spell(key.number().unwrap()),
            });
            assert_eq!(least, expected);
            least_keys.insert(least);
        });
        // Seven numbers, two strings, and none.
        assert_eq!(least_keys.len(), 10);
    }

    #[test]
    fn digests_are_equal_exactly_where_keys_are() {
        let mut digests = BTreeMap::new();
        for_each_table(|_, table, raw| {
            let keys = keys_of(table);
            let (digest, are_numbers) = raw.digest_keys();
            assert_eq!(are_numbers, keys.iter().all(|key| number(key).is_some()));
            let keys = BTreeSet::from_iter(keys.iter().map(|key| key.to_string().unwrap()));
            assert_eq!(*digests.entry(keys).or_insert(digest), digest);
        });
        assert!(digests.len() > 300);
        assert_eq!(BTreeSet::from_iter(digests.values()).len(), digests.len());
    }
}
