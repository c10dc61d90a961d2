-- Derma's global helpers.

local derma = require("standard.libraries.derma")
local draw = require("standard.libraries.draw")
require("standard.libraries.table")

---@api client exact
---@param class ScriptedClass|Panel
---@param method string
---@param action string
---@param part string
function Derma_Hook(class, method, action, part)
	class[method] = function(self, ...) return derma.SkinHook(action, part, self, ...) end
end

---@api client approximate The blur is Frisket's own.
---@param panel Panel
---@param since? number
function Derma_DrawBackgroundBlur(panel, since)
	local strength, blur = since and math.Clamp(SysTime() - since, 0, 1) or 1, Material("pp/blurscreen")
	local x, y = panel:ScreenToLocal(0, 0)
	local wasUnclipped = DisableClipping(true)
	surface.SetMaterial(blur)
	surface.SetDrawColor(255, 255, 255)
	for _, reach in ipairs({ 1.65, 3.3, 4.95 }) do
		blur:SetFloat("$blur", reach * strength)
		render.UpdateScreenEffectTexture()
		surface.DrawTexturedRect(x, y, ScrW(), ScrH())
	end
	draw.RoundedBox(0, x, y, ScrW(), ScrH(), Color(10, 10, 10, 200 * strength))
	DisableClipping(wasUnclipped)
end

---@class ConVarBound: Panel
---@field m_strConVar? string
---@field m_strConVarValue? string|number
---@field SetValue fun(self: ConVarBound, value: any)
local bound = {}

---@param name string
function bound:SetConVar(name) self.m_strConVar = name ~= "" and name or nil end

---@param value any
function bound:ConVarChanged(value)
	if self.m_strConVar then RunConsoleCommand(self.m_strConVar, tostring(value)) end
end

---@param panel ConVarBound
---@param read fun(name: string): string|number
local function follow(panel, read)
	local value = panel.m_strConVar and read(panel.m_strConVar)
	if value == nil or value == panel.m_strConVarValue then return end
	panel.m_strConVarValue = value
	panel:SetValue(value)
end

function bound:ConVarStringThink() follow(self, GetConVarString) end

function bound:ConVarNumberThink() follow(self, GetConVarNumber) end

---Lets a class's value follow a console variable.
---@api client unverified
---@param class ScriptedClass
function Derma_Install_Convar_Functions(class) table.Merge(class, bound) end

return { bound = bound }
