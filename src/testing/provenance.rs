//! What drew a snapshot. It is kept in the PNG's text chunks, which viewers ignore.

use std::io::Cursor;

use crate::assets::picture;
use crate::stream::Image;

const SOFTWARE: &str = "Software";
const ADAPTER: &str = "Adapter";

#[derive(Default)]
pub struct Provenance {
    software: String,
    adapter: String,
}

impl Provenance {
    pub fn current(adapter: &str) -> Self {
        // A plain text chunk holds only Latin-1.
        let adapter = adapter.replace(|c: char| !c.is_ascii() || c.is_control(), "?");
        Self { software: concat!("Frisket ", env!("CARGO_PKG_VERSION")).to_owned(), adapter }
    }

    /// `None` for a file that does not say, as older ones and those through an optimiser do not.
    pub fn read(file: &[u8]) -> Option<Self> {
        const LONGEST_TEXT: usize = 200;
        let reader = png::Decoder::new(Cursor::new(file)).read_info().ok()?;
        let text = |keyword| {
            let mut chunks = reader.info().uncompressed_latin1_text.iter();
            Some(
                chunks
                    .find(|chunk| chunk.keyword == keyword)?
                    .text
                    .chars()
                    .take(LONGEST_TEXT)
                    .collect(),
            )
        };
        Some(Self { software: text(SOFTWARE)?, adapter: text(ADAPTER)? })
    }

    /// An RGB PNG that says so.
    pub fn encode(&self, image: &Image) -> Result<Vec<u8>, png::EncodingError> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, image.width(), image.height());
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::Fast);
        encoder.add_text_chunk(SOFTWARE.to_owned(), self.software.clone())?;
        encoder.add_text_chunk(ADAPTER.to_owned(), self.adapter.clone())?;
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&picture::rgb_bytes(image))?;
        writer.finish()?;
        Ok(file)
    }

    /// A line for each way in which a snapshot was drawn otherwise than it is `now`.
    pub fn contrast(&self, now: &Self) -> String {
        let mut lines = String::new();
        if self.software != now.software {
            lines += &format!(
                "\nthe snapshot was written by {}, and this is {}",
                self.software, now.software
            );
        }
        if self.adapter != now.adapter {
            lines += &format!(
                "\nthe snapshot was drawn on {}\nthis picture was drawn on {}\n\
                drivers differ in a few pixels along edges, which `{{ pixels = N }}` allows",
                self.adapter, now.adapter
            );
        }
        lines
    }
}
