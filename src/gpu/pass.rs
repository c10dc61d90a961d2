use crate::stream::linear_from_srgb;

/// Begins a pass that clears the given colour, depth and stencil, and keeps the rest.
pub fn begin_pass<'encoder>(
    encoder: &'encoder mut wgpu::CommandEncoder,
    label: &str,
    color: &wgpu::TextureView,
    depth: Option<&wgpu::TextureView>,
    (clear_color, clear_depth, clear_stencil): (Option<[u8; 4]>, bool, Option<u8>),
) -> wgpu::RenderPass<'encoder> {
    fn operations<T>(clear: Option<T>) -> wgpu::Operations<T> {
        let load = clear.map_or(wgpu::LoadOp::Load, wgpu::LoadOp::Clear);
        wgpu::Operations { load, store: wgpu::StoreOp::Store }
    }
    let clear_color = clear_color.map(|bytes| {
        let [r, g, b, a] = linear_from_srgb(bytes).map(f64::from);
        wgpu::Color { r, g, b, a }
    });
    encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
        label: Some(label),
        color_attachments: &[Some(wgpu::RenderPassColorAttachment {
            view: color,
            depth_slice: None,
            resolve_target: None,
            ops: operations(clear_color),
        })],
        depth_stencil_attachment: depth.map(|view| wgpu::RenderPassDepthStencilAttachment {
            view,
            depth_ops: Some(operations(clear_depth.then_some(1.0))),
            stencil_ops: Some(operations(clear_stencil.map(u32::from))),
        }),
        ..Default::default()
    })
}
