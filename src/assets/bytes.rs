/// Little-endian fields of a binary file, read by offset with every bound checked.
#[derive(Clone, Copy)]
pub struct Bytes<'a>(pub &'a [u8]);

impl<'a> Bytes<'a> {
    pub fn slice(self, at: usize, length: usize) -> Result<&'a [u8], String> {
        let slice = at.checked_add(length).and_then(|end| self.0.get(at..end));
        slice.ok_or_else(|| {
            format!("it ends after {} bytes, but needs {length} more at byte {at}", self.0.len())
        })
    }

    fn array<const N: usize>(self, at: usize) -> Result<[u8; N], String> {
        let slice = self.slice(at, N)?;
        Ok(std::array::from_fn(|i| slice[i]))
    }

    pub fn u8(self, at: usize) -> Result<u8, String> {
        self.array(at).map(u8::from_le_bytes)
    }

    pub fn u16(self, at: usize) -> Result<u16, String> {
        self.array(at).map(u16::from_le_bytes)
    }

    pub fn u32(self, at: usize) -> Result<u32, String> {
        self.array(at).map(u32::from_le_bytes)
    }

    pub fn usize(self, at: usize) -> Result<usize, String> {
        self.u32(at).map(|value| value as usize)
    }

    pub fn floats<const N: usize>(self, at: usize) -> Result<[f32; N], String> {
        let (words, _) = self.slice(at, 4 * N)?.as_chunks();
        Ok(std::array::from_fn(|i| f32::from_le_bytes(words[i])))
    }

    /// Follows the signed offset stored at `at`, which counts from `base`.
    pub fn pointer(self, base: usize, at: usize) -> Result<usize, String> {
        let offset = self.array(at).map(i32::from_le_bytes)?;
        base.checked_add_signed(offset as isize)
            .ok_or_else(|| format!("the offset at byte {at} leads out of the file"))
    }

    /// The places of an array's elements, given its count at `at` and a pointer after that.
    pub fn elements(
        self,
        base: usize,
        at: usize,
        stride: usize,
    ) -> Result<impl Iterator<Item = usize> + use<>, String> {
        let (count, first) = (self.usize(at)?, self.pointer(base, at + 4)?);
        if count > 0 {
            self.slice(first, count.saturating_mul(stride))?;
        }
        Ok((0..count).map(move |index| first + index * stride))
    }

    /// A zero-terminated path.
    pub fn name(self, at: usize) -> Result<String, String> {
        const LONGEST_PATH: usize = 260;
        self.u8(at)?;
        let name = self.0[at..].iter().take(LONGEST_PATH).take_while(|&&byte| byte != 0);
        Ok(name.map(|&byte| char::from(byte)).collect())
    }
}
