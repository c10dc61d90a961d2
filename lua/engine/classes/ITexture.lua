-- What a texture has beyond its bindings.

local metatables = require("engine.metatables")
local native = require("runtime.native")

---@class (partial) ITexture
local ITexture = {}

metatables.of("ITexture").__tostring = function(texture) return "Texture [" .. texture:GetName() .. "]" end

---@api shared exact
---@param x integer
---@param y integer
---@return Color
function ITexture:GetColor(x, y) return metatables.newColor(native.GetColor(self, x, y)) end

---@api shared approximate It clears a render target, but reads no file again.
function ITexture:Download()
	if not native.isTarget(self) then return end
	native.render.PushRenderTarget(self)
	native.render.Clear(0, 0, 0, 0)
	native.render.PopRenderTarget()
end

return ITexture
