-- Making the small panels that controls are put together from.

local derma = require("standard.libraries.derma")

local children = {}

---Has the skin paint a panel as one of its parts.
---@param panel Panel
---@param part string
---@return any
function children.skinned(panel, part)
	panel.Paint = function(self, width, height) return derma.SkinHook("Paint", part, self, width, height) end
	return panel
end

---A button without text, which looks like a part of the skin.
---@param parent Panel
---@param part string
---@param onClick? function
---@return DButton
function children.button(parent, part, onClick)
	local button = children.skinned(vgui.Create("DButton", parent), part)
	button:SetText("")
	button.DoClick = onClick or button.DoClick
	return button
end

---A label for a light background.
---@param parent Panel
---@param text? string
---@return DLabel
function children.darkLabel(parent, text)
	local label = vgui.Create("DLabel", parent)
	label:SetText(text or "")
	label:SetDark(true)
	return label
end

---The panel, unless there is none or it has been removed.
---@generic T
---@param panel T
---@return T?
function children.live(panel) return IsValid(panel) and panel or nil end

---The control that a part belongs to.
---@param part Panel
---@return any
function children.owner(part) return part:GetParent() end

return children
