//! The window's surface: egui, which shows the scene's picture as one of its images.

use std::sync::Arc;

use glam::UVec2;
use winit::event::WindowEvent;
use winit::event_loop::ActiveEventLoop;
use winit::window::Window;

use crate::assets::font;
use crate::gpu::{Device, Gpu, Preference};
use crate::report::Error;
use crate::stream::TextureId;

pub struct Display {
    surface: wgpu::Surface<'static>,
    config: wgpu::SurfaceConfiguration,
    /// Whether the surface has yet to hear of `config`.
    is_outdated: bool,
    largest_side: u32,
    /// The picture's bytes without their sRGB label, which is how egui wants its images.
    picture: Option<(wgpu::Texture, egui::TextureId)>,
    input: egui_winit::State,
    painter: egui_wgpu::Renderer,
    instance: wgpu::Instance,
    pub window: Arc<Window>,
}

fn failure(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("cannot draw to the window: {cause}"))
}

impl Display {
    pub fn new(event_loop: &ActiveEventLoop, window: Arc<Window>) -> Result<(Self, Gpu), Error> {
        let instance = Device::instance(wgpu::InstanceDescriptor::new_with_display_handle(
            Box::new(event_loop.owned_display_handle()),
        ));
        let surface = instance.create_surface(Arc::clone(&window));
        // With no driver at all there is no surface either, and the adapter's message is the useful one.
        let device = Device::open(&instance, surface.as_ref().ok(), Preference::Speed)?;
        let surface = surface.map_err(failure)?;

        let mut config = surface
            .get_default_config(&device.adapter, 1, 1)
            .ok_or_else(|| failure("the adapter cannot present"))?;
        let formats = surface.get_capabilities(&device.adapter).formats;
        config.format = egui_wgpu::preferred_framebuffer_format(&formats).map_err(failure)?;
        config.present_mode = wgpu::PresentMode::AutoVsync;

        let context = egui::Context::default();
        context.set_fonts(fonts());
        context.set_theme(egui::Theme::Dark);
        let largest_side = device.largest_texture();
        let display = Self {
            painter: egui_wgpu::Renderer::new(
                &device.device,
                config.format,
                // Dithering would change the picture's bytes.
                egui_wgpu::RendererOptions { dithering: false, ..Default::default() },
            ),
            input: egui_winit::State::new(
                context,
                egui::ViewportId::ROOT,
                &window,
                None,
                None,
                Some(largest_side as usize),
            ),
            surface,
            config,
            is_outdated: true,
            largest_side,
            picture: None,
            instance,
            window,
        };
        Ok((display, Gpu::new(device)))
    }

    pub fn offer(&mut self, event: &WindowEvent) {
        _ = self.input.on_window_event(&self.window, event);
    }

    pub fn context(&self) -> &egui::Context {
        self.input.egui_ctx()
    }

    pub fn clipboard(&mut self) -> String {
        self.input.clipboard_text().unwrap_or_default()
    }

    pub fn set_clipboard(&mut self, text: String) {
        self.input.set_clipboard_text(text);
    }

    /// Follows the window's size as far as the adapter allows, and returns that.
    pub fn fit(&mut self, size: UVec2) -> UVec2 {
        let size = size.min(UVec2::splat(self.largest_side));
        self.is_outdated |= size != UVec2::new(self.config.width, self.config.height);
        (self.config.width, self.config.height) = size.into();
        size
    }

    pub fn take_input(&mut self) -> egui::RawInput {
        self.input.take_egui_input(&self.window)
    }

    /// `None` if this frame cannot be shown. The next is tried on a mended surface.
    fn acquire(&mut self, device: &Device) -> Result<Option<wgpu::SurfaceTexture>, Error> {
        if std::mem::take(&mut self.is_outdated) {
            self.surface.configure(&device.device, &self.config);
        }
        match self.surface.get_current_texture() {
            wgpu::CurrentSurfaceTexture::Success(texture) => return Ok(Some(texture)),
            wgpu::CurrentSurfaceTexture::Suboptimal(texture) => {
                self.is_outdated = true;
                return Ok(Some(texture));
            }
            wgpu::CurrentSurfaceTexture::Timeout | wgpu::CurrentSurfaceTexture::Occluded => {}
            wgpu::CurrentSurfaceTexture::Outdated | wgpu::CurrentSurfaceTexture::Validation => {
                self.is_outdated = true
            }
            wgpu::CurrentSurfaceTexture::Lost => {
                self.surface =
                    self.instance.create_surface(Arc::clone(&self.window)).map_err(failure)?;
                self.is_outdated = true;
            }
        }
        // A window that changes under a reconfiguration is a fault of the moment, not of the device.
        _ = device.wait();
        Ok(None)
    }

    pub fn present(&mut self, gpu: &Gpu, mut interface: egui::FullOutput) -> Result<(), Error> {
        let Device { device, queue, .. } = gpu.device();
        let requests = std::mem::take(&mut interface.platform_output);
        self.input.handle_platform_output(&self.window, requests);
        for (id, changes) in interface.textures_delta.set.drain() {
            changes
                .iter()
                .for_each(|change| self.painter.update_texture(device, queue, id, change));
        }
        let freed = std::mem::take(&mut interface.textures_delta.free);

        if let Some(frame) = self.acquire(gpu.device())? {
            let (view, mut encoder) = (
                frame.texture.create_view(&Default::default()),
                device.create_command_encoder(&Default::default()),
            );
            if let (Some(source), Some((copy, _))) = (gpu.view(TextureId::SCREEN), &self.picture)
                && source.texture().size() == copy.size()
            {
                encoder.copy_texture_to_texture(
                    source.texture().as_image_copy(),
                    copy.as_image_copy(),
                    copy.size(),
                );
            }
            let shapes =
                self.input.egui_ctx().tessellate(interface.shapes, interface.pixels_per_point);
            let screen = egui_wgpu::ScreenDescriptor {
                size_in_pixels: [self.config.width, self.config.height],
                pixels_per_point: interface.pixels_per_point,
            };
            let uploads =
                self.painter.update_buffers(device, queue, &mut encoder, &shapes, &screen);
            // egui takes the picture's alpha for premultiplied, so over black it shows opaque.
            let clears = (Some([0, 0, 0, 255]), false, None);
            let pass = crate::gpu::begin_pass(&mut encoder, "window", &view, None, clears);
            self.painter.render(&mut pass.forget_lifetime(), &shapes, &screen);
            queue.submit(uploads.into_iter().chain([encoder.finish()]));
            self.window.pre_present_notify();
            queue.present(frame);
        }
        freed.iter().for_each(|id| self.painter.free_texture(id));
        Ok(())
    }

    /// The image in which [`Display::present`] will show the scene.
    pub fn picture(&mut self, gpu: &Gpu) -> Option<egui::TextureId> {
        let (source, device) = (gpu.view(TextureId::SCREEN)?.texture(), &gpu.device().device);
        if let Some((_, id)) = self.picture.take_if(|(copy, _)| copy.size() != source.size()) {
            self.painter.free_texture(&id);
        }
        let (_, id) = self.picture.get_or_insert_with(|| {
            let copy = device.create_texture(&wgpu::TextureDescriptor {
                label: Some("window picture"),
                size: source.size(),
                mip_level_count: 1,
                sample_count: 1,
                dimension: wgpu::TextureDimension::D2,
                format: source.format().remove_srgb_suffix(),
                usage: wgpu::TextureUsages::COPY_DST | wgpu::TextureUsages::TEXTURE_BINDING,
                view_formats: &[],
            });
            let view = copy.create_view(&Default::default());
            (copy, self.painter.register_native_texture(device, &view, wgpu::FilterMode::Linear))
        });
        Some(*id)
    }
}

/// The fonts that are embedded for scripts serve the inspector too.
fn fonts() -> egui::FontDefinitions {
    let mut fonts = egui::FontDefinitions::empty();
    for (name, family) in
        [("text", egui::FontFamily::Proportional), ("code", egui::FontFamily::Monospace)]
    {
        let data = egui::FontData::from_static(font::interface_font(
            family == egui::FontFamily::Monospace,
        ));
        fonts.font_data.insert(name.to_owned(), Arc::new(data));
        fonts.families.insert(family, vec![name.to_owned(), "code".to_owned()]);
    }
    fonts
}
