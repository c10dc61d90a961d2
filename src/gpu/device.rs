use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use crate::report::Error;

/// No frame takes this long; a driver that does has hung.
const LONGEST_WAIT: Duration = Duration::from_secs(120);

const NO_ADAPTER: &str = "no graphics adapter was found
Frisket needs Vulkan, Metal, Direct3D 12 or OpenGL 4.3. A software driver will do:
  Debian, Ubuntu:  apt-get install mesa-vulkan-drivers  (or: libegl1 libgl1-mesa-dri)
  Fedora:          dnf install mesa-vulkan-drivers
  Windows, macOS:  update the graphics driver or the system";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preference {
    /// The best hardware there is.
    Speed,
    /// A software rasteriser if there is one, since it draws the same on every machine.
    Repeatability,
}

/// An open adapter. Faults that wgpu would panic on are kept, and surface from [`Device::wait`].
pub struct Device {
    pub adapter: wgpu::Adapter,
    pub device: wgpu::Device,
    pub queue: wgpu::Queue,
    fault: Arc<Mutex<Option<String>>>,
}

impl Device {
    /// Honours `WGPU_BACKEND` and wgpu's other variables.
    pub fn instance(mut descriptor: wgpu::InstanceDescriptor) -> wgpu::Instance {
        descriptor.flags = wgpu::InstanceFlags::empty();
        wgpu::Instance::new(descriptor.with_env())
    }

    /// Refuses a misspelt `WGPU_BACKEND`, which wgpu takes for a machine with no adapter.
    pub fn check_backend() -> Result<(), Error> {
        match std::env::var("WGPU_BACKEND") {
            Ok(given) if wgpu::Backends::from_comma_list(&given).is_empty() => {
                Err(Error::new(format!(
                    "WGPU_BACKEND is '{given}', which names no backend; set it to vulkan, gl, dx12 or metal, or unset it"
                )))
            }
            _ => Ok(()),
        }
    }

    pub fn open(
        instance: &wgpu::Instance,
        surface: Option<&wgpu::Surface>,
        preference: Preference,
    ) -> Result<Self, Error> {
        let mut adapters = pollster::block_on(instance.enumerate_adapters(wgpu::Backends::all()));
        adapters
            .retain(|adapter| surface.is_none_or(|surface| adapter.is_surface_supported(surface)));
        adapters.sort_by_key(|adapter| rank(&adapter.get_info(), preference));

        let mut message = NO_ADAPTER.to_owned();
        for adapter in adapters {
            let descriptor = wgpu::DeviceDescriptor {
                label: Some("frisket"),
                required_limits: adapter.limits(),
                ..Default::default()
            };
            match pollster::block_on(adapter.request_device(&descriptor)) {
                Ok((device, queue)) => return Ok(Self::new(adapter, device, queue)),
                Err(error) => message += &format!("\n{}: {error}", adapter.get_info().name),
            }
        }
        if let Ok(backend) = std::env::var("WGPU_BACKEND") {
            message += &format!("\nWGPU_BACKEND is set to '{backend}', so no other was tried.");
        }
        Err(Error::new(message))
    }

    fn new(adapter: wgpu::Adapter, device: wgpu::Device, queue: wgpu::Queue) -> Self {
        #[cfg(target_os = "linux")]
        if adapter.get_info().device_type == wgpu::DeviceType::Cpu {
            super::affinity::spread_rasteriser();
        }
        let fault = Arc::new(Mutex::new(None));
        let slot = Arc::clone(&fault);
        device.on_uncaptured_error(Arc::new(move |error: wgpu::Error| {
            let mut slot = slot.lock().unwrap_or_else(PoisonError::into_inner);
            slot.get_or_insert_with(|| error.to_string());
        }));
        Self { adapter, device, queue, fault }
    }

    pub fn name(&self) -> String {
        let info = self.adapter.get_info();
        format!("{} ({})", info.name, info.backend)
    }

    /// The name with the driver's version: all that may make one machine's pixels differ from another's.
    pub fn name_and_driver(&self) -> String {
        let info = self.adapter.get_info();
        let parts = [self.name(), info.driver, info.driver_info];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
    }

    pub fn largest_texture(&self) -> u32 {
        self.device.limits().max_texture_dimension_2d
    }

    pub(super) fn encoder(&self, label: &str) -> wgpu::CommandEncoder {
        self.device.create_command_encoder(&wgpu::CommandEncoderDescriptor { label: Some(label) })
    }

    /// Returns once the GPU has finished all that was submitted.
    pub fn wait(&self) -> Result<(), Error> {
        let poll = wgpu::PollType::Wait { submission_index: None, timeout: Some(LONGEST_WAIT) };
        self.device.poll(poll).map_err(failure)?;
        let fault = self.fault.lock().unwrap_or_else(PoisonError::into_inner).take();
        fault.map_or(Ok(()), |fault| Err(failure(fault)))
    }
}

pub(super) fn failure(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("the graphics adapter failed: {cause}"))
}

/// Lower is better.
fn rank(info: &wgpu::AdapterInfo, preference: Preference) -> (u8, bool) {
    let kind = match info.device_type {
        wgpu::DeviceType::Cpu if preference == Preference::Repeatability => 0,
        wgpu::DeviceType::DiscreteGpu => 1,
        wgpu::DeviceType::IntegratedGpu => 2,
        wgpu::DeviceType::VirtualGpu | wgpu::DeviceType::Other => 3,
        wgpu::DeviceType::Cpu => 4,
    };
    // GL is the last resort on hardware, but Mesa's software Vulkan is a slower layer over its GL.
    let is_software = info.device_type == wgpu::DeviceType::Cpu;
    (kind, (info.backend == wgpu::Backend::Gl) != is_software)
}
