-- Opening menus, and closing them all when the user clicks elsewhere.

local hook = require("standard.libraries.hook")

---@type DMenu[]
local registered = {}

---@api client unverified
function CloseDermaMenus()
	for index = #registered, 1, -1 do
		local menu = registered[index]
		if IsValid(menu) then menu:SetVisible(false) end
		if IsValid(menu) and menu:GetDeleteSelf() then menu:Remove() end
		registered[index] = nil
	end
	---@api hook GM:CloseDermaMenus client unverified
	hook.Run("CloseDermaMenus")
end

---@param pressed? Panel
local function closeUnlessInMenu(pressed)
	while pressed and IsValid(pressed) do
		if pressed.m_bIsMenuComponent then return end
		pressed = pressed:GetParent()
	end
	CloseDermaMenus()
end

---@api client unverified
---@param menu DMenu
function RegisterDermaMenuForClose(menu)
	table.insert(registered, menu)
	hook.Add("VGUIMousePressed", "DermaDetectMenuFocus", closeUnlessInMenu)
	hook.Add("GUIMousePressed", "DermaDetectMenuFocus", function() CloseDermaMenus() end)
end

---@api client exact
---@param keepsOthers? boolean|Panel
---@param parent? Panel
---@return DMenu
function DermaMenu(keepsOthers, parent)
	if not keepsOthers then CloseDermaMenus() end
	return vgui.Create("DMenu", parent)
end

return {}, { [registered] = 1 }
