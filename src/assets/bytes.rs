use bytemuck::{Pod, Zeroable};

const _: () = assert!(cfg!(target_endian = "little"), "structures are read as they lie");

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

    fn fixed<const N: usize>(self, at: usize) -> Result<[u8; N], String> {
        let slice = self.slice(at, N)?;
        Ok(std::array::from_fn(|i| slice[i]))
    }

    pub fn u8(self, at: usize) -> Result<u8, String> {
        self.fixed(at).map(u8::from_le_bytes)
    }

    pub fn u16(self, at: usize) -> Result<u16, String> {
        self.fixed(at).map(u16::from_le_bytes)
    }

    pub fn u32(self, at: usize) -> Result<u32, String> {
        self.fixed(at).map(u32::from_le_bytes)
    }

    pub fn usize(self, at: usize) -> Result<usize, String> {
        self.u32(at).map(|value| value as usize)
    }

    pub fn read<T: Pod>(self, at: usize) -> Result<T, String> {
        self.slice(at, size_of::<T>()).map(bytemuck::pod_read_unaligned)
    }

    /// One element of the array that an offset from `base` leads to.
    pub fn element<T: Pod>(self, base: usize, first: Offset, index: usize) -> Result<T, String> {
        self.read(first.after(base)?.saturating_add(index.saturating_mul(size_of::<T>())))
    }

    /// An array's elements, each with its place.
    pub fn array<T: Pod>(
        self,
        base: usize,
        span: Span,
    ) -> Result<impl DoubleEndedIterator<Item = (usize, T)>, String> {
        self.spaced(base, span, size_of::<T>())
    }

    /// The same, for elements of which `T` is only the start.
    pub fn spaced<T: Pod>(
        self,
        base: usize,
        span: Span,
        stride: usize,
    ) -> Result<impl DoubleEndedIterator<Item = (usize, T)>, String> {
        let first = if span.count == 0 { 0 } else { span.offset.after(base)? };
        let elements = self.slice(first, span.count().saturating_mul(stride))?.chunks_exact(stride);
        Ok(elements.enumerate().map(move |(index, element)| {
            (first + index * stride, bytemuck::pod_read_unaligned(&element[..size_of::<T>()]))
        }))
    }

    /// A zero-terminated name or path.
    pub fn text(self, at: usize) -> Result<String, String> {
        const LONGEST_PATH: usize = 260;
        self.u8(at)?;
        let name = self.0[at..].iter().take(LONGEST_PATH).take_while(|&&byte| byte != 0);
        Ok(name.map(|&byte| char::from(byte)).collect())
    }

    /// The text that an offset from `base` leads to. A null one stands for none.
    pub fn name(self, base: usize, offset: Offset) -> Result<String, String> {
        if offset.is_null() { Ok(String::new()) } else { self.text(offset.after(base)?) }
    }
}

/// The way from one place in a file to another.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(transparent)]
pub struct Offset(i32);

impl Offset {
    pub fn is_null(self) -> bool {
        self.0 == 0
    }

    pub fn after(self, base: usize) -> Result<usize, String> {
        base.checked_add_signed(self.0 as isize)
            .ok_or_else(|| format!("an offset from byte {base} leads out of the file"))
    }

    pub fn span(self, count: usize) -> Span {
        Span { count: count.try_into().unwrap_or(u32::MAX), offset: self }
    }
}

/// An array elsewhere in a file.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Span {
    count: u32,
    pub offset: Offset,
}

impl Span {
    pub fn count(self) -> usize {
        self.count as usize
    }
}
