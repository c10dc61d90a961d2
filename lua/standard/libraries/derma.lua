-- `derma`: controls and skins.

local PLAIN = require("standard.skins.default")
require("standard.libraries.vgui")

---@class (partial) DermaLibrary
local derma = {}
_G.derma = derma

---@type table<string, Skin?>
local skins = {}
---@api client value
---@type table<string, { ClassName: string, Description: string, BaseClass?: string }>
derma.Controls = {}

---@api client unverified
---@param name string
---@param description string
---@param class ScriptedClass
---@param base? string
---@return ScriptedClass
function derma.DefineControl(name, description, class, base)
	class.Derma = { ClassName = name, Description = description, BaseClass = base }
	derma.Controls[name], _G[name] = class.Derma, vgui.Register(name, class, base)
	return class
end

---@api client unverified
---@return table<string, { ClassName: string, Description: string, BaseClass?: string }>
function derma.GetControlList() return derma.Controls end

---@api client unverified
---@param name string
---@param _ string
---@param skin Skin
function derma.DefineSkin(name, _, skin) skins[name] = setmetatable(skin, { __index = PLAIN }) end

---@api client approximate The default skin is a plain one of Frisket's own.
---@return Skin
function derma.GetDefaultSkin() return PLAIN end

---@api client approximate The default skin is a plain one of Frisket's own.
---@param name string
---@return Skin?
function derma.GetNamedSkin(name) return name == "Default" and PLAIN or skins[name] end

---@api client approximate The default skin is a plain one of Frisket's own.
---@return table<string, Skin>
function derma.GetSkinTable() return table.Merge({ Default = PLAIN }, table.Copy(skins)) end

---@api client approximate A panel's skin is looked up each time, so none is ever stale.
function derma.RefreshSkins() end

---@api client unverified
---@param name string
---@param panel Panel
---@param default Color
---@return Color
function derma.Color(name, panel, default) return panel:GetSkin()[name] or default end

---@api client approximate The default skin is a plain one of Frisket's own.
---@param action string
---@param part string
---@param panel Panel
---@param ... any
---@return any
function derma.SkinHook(action, part, panel, ...)
	local skin = panel:GetSkin()
	if skin[action .. part] then return skin[action .. part](skin, panel, ...) end
end

---@class (partial) Panel
local Panel = FindMetaTable("Panel")

---@api client unverified
---@param name string
function Panel:SetSkin(name) self.m_ForceSkinName = name end

---@api client approximate The `ForceDermaSkin` hook is not asked.
---@return Skin
function Panel:GetSkin()
	local parent = self:GetParent()
	return derma.GetNamedSkin(self.m_ForceSkinName or "") or parent and parent:GetSkin() or PLAIN
end

return derma, { [skins] = 1, [derma.Controls] = 1 }
