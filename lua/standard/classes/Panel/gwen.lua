-- Building panels from the JSON that GWEN Designer saves.

---@class (partial) Panel
local Panel = FindMetaTable("Panel")

---@class GwenControl
---@field Type? string
---@field Properties? table<string, any>
---@field Children? GwenControl[]

---@type table<string, string?>
local CLASSES = {
	Base = "Panel",
	Button = "DButton",
	CheckBoxWithLabel = "DCheckBoxLabel",
	ComboBox = "DComboBox",
	HorizontalSlider = "Slider",
	ImagePanel = "DImage",
	Label = "DLabel",
	TextBox = "DTextEntry",
	TextBoxMultiline = "DTextEntry",
}
---@type table<string, integer?>, table<string, integer?>
local DOCKS, ALIGNMENTS =
	{ Left = LEFT, Top = TOP, Right = RIGHT, Bottom = BOTTOM, Fill = FILL }, { Left = 4, Center = 5, Right = 6 }

---Each property goes to the panel's method of that name after `GWEN_Set`, if it has one.
---@api client unverified
---@param control GwenControl
function Panel:ApplyGWEN(control)
	for property, value in pairs(control.Properties or {}) do
		local set = self["GWEN_Set" .. property]
		if set then set(self, value) end
	end
	if control.Type == "TextBoxMultiline" then self:SetMultiline(true) end
	for _, child in ipairs(control.Children or {}) do
		local class = CLASSES[child.Type or ""]
		if class then
			self:Add(class):ApplyGWEN(child)
		else
			MsgN("Derma has no control for GWEN's ", child.Type)
		end
	end
end

---@api client unverified
---@param json string
function Panel:LoadGWENString(json)
	local root = (util.JSONToTable(json) or {}).Controls
	if root then self:ApplyGWEN(root) end
end

---@api client exact
---@param path string
---@param search? string
function Panel:LoadGWENFile(path, search) self:LoadGWENString(file.Read(path, search or "GAME") or "") end

---@api client unverified
---@param name string
function Panel:GWEN_SetControlName(name) self:SetName(name) end

---@api client unverified
---@param text string
function Panel:GWEN_SetText(text) self:SetText(text) end
---@api client unverified
Panel.GWEN_SetCheckboxText = Panel.GWEN_SetText

---@api client unverified
---@param position { x: number, y: number }
function Panel:GWEN_SetPosition(position) self:SetPos(position.x, position.y) end

---@api client unverified
---@param size { w: number, h: number }
function Panel:GWEN_SetSize(size) self:SetSize(size.w, size.h) end

---@api client unverified
---@param margin { left: number, top: number, right: number, bottom: number }
function Panel:GWEN_SetMargin(margin) self:DockMargin(margin.left, margin.top, margin.right, margin.bottom) end

---@api client unverified
---@param side string
function Panel:GWEN_SetDock(side)
	local dock = DOCKS[side]
	if dock then self:Dock(dock) end
end

---@api client unverified
---@param side string
function Panel:GWEN_SetHorizontalAlign(side)
	if ALIGNMENTS[side] then self:SetContentAlignment(ALIGNMENTS[side]) end
end

---@api client unverified
---@param least number|string
function Panel:GWEN_SetMin(least) self:SetMin(tonumber(least)) end

---@api client unverified
---@param most number|string
function Panel:GWEN_SetMax(most) self:SetMax(tonumber(most)) end

return Panel
