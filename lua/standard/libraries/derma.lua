-- `derma`: controls and skins.

local DEFAULT = require("standard.skins.default")
local hook = require("standard.libraries.hook")
require("standard.libraries.vgui")

---@class (partial) DermaLibrary
local derma = {}
_G.derma = derma

---@api client value
---@type table<string, Skin?>
derma.SkinList = { Default = DEFAULT }
---@api client value
---@type table<string, { ClassName: string, Description: string, BaseClass?: string }>
derma.Controls = {}

---The game leaves its default skin in this global, and scripts read colours from it.
---@api client value
---@type Skin?
SKIN = DEFAULT

---A panel remembers its skin until this changes.
local changes = 1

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

---@api client exact
function derma.RefreshSkins() changes = changes + 1 end

---@api client exact
---@return integer
function derma.SkinChangeIndex() return changes end

---What a skin lacks comes from the one that its `Base` names, and in the end from the default.
---@api client exact
---@param name string
---@param description string
---@param skin Skin
function derma.DefineSkin(name, description, skin)
	skin.Name, skin.Description, skin.Base = name, description, rawget(skin, "Base") or "Default"
	local function inherit(_, key)
		local base = derma.SkinList[skin.Base]
		return (base ~= skin and base or DEFAULT)[key]
	end
	if skin ~= DEFAULT then setmetatable(skin, { __index = inherit }) end
	derma.SkinList[name] = skin
	derma.RefreshSkins()
end

---@api client exact
---@param name string
---@return Skin?
function derma.GetNamedSkin(name) return derma.SkinList[name] end

---@api client approximate The default skin's art is Frisket's own.
---@return Skin
function derma.GetDefaultSkin()
	---@api hook GM:ForceDermaSkin client exact
	return derma.SkinList[hook.Run("ForceDermaSkin") or "Default"] or DEFAULT
end

---@api client unverified
---@return table<string, Skin>
function derma.GetSkinTable() return table.Copy(derma.SkinList) end

---@api client exact
---@param name string
---@param panel Panel
---@param default Color
---@return Color
function derma.Color(name, panel, default) return panel:GetSkin()[name] or default end

---@api client exact
---@param name string
---@param panel Panel
---@param default? SkinPart
---@return SkinPart?
function derma.SkinTexture(name, panel, default) return panel:GetSkin().tex[name] or default end

---@api client unverified
---@param action string
---@param part string
---@param panel Panel
---@param ... any
---@return any
function derma.SkinHook(action, part, panel, ...)
	local skin = panel:GetSkin()
	local method = skin[action .. part]
	if method then return method(skin, panel, ...) end
end

---@class (partial) Panel
local Panel = FindMetaTable("Panel")

---@api client exact
---@param name string
function Panel:SetSkin(name)
	self.m_ForceSkinName = name
	derma.RefreshSkins()
end

---@api client exact
---@return Skin
function Panel:GetSkin()
	local parent = self:GetParent()
	if self.m_iSkinIndex ~= changes or self.m_SkinParent ~= parent then
		local inherited = parent and parent:GetParent() and parent:GetSkin()
		self.m_Skin = derma.SkinList[self.m_ForceSkinName or ""] or inherited or derma.GetDefaultSkin()
		self.m_iSkinIndex, self.m_SkinParent = changes, parent
	end
	return self.m_Skin
end

return derma, { [derma.SkinList] = 2, [derma.Controls] = 1 }
