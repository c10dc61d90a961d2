-- The base gamemode on the client: it lets the weapon and the player's class have their say in the view.
-- Of the game's own HUD it draws only the name of a player under the crosshair.

local concommand = require("standard.libraries.concommand")
local GM = require("standard.gamemodes.base.shared")
local hook = require("standard.libraries.hook")
local player_manager = require("standard.libraries.player_manager")

if SERVER then return {} end

local DEAD_COLOR, TEAM_COLOR = Color(255, 30, 40), Color(30, 160, 40)

---@param hands Entity
---@param isMirrored boolean
---@param flags? integer
local function drawHands(hands, isMirrored, flags)
	if isMirrored then render.CullMode(MATERIAL_CULLMODE_CW) end
	hands:DrawModel(flags)
	if isMirrored then render.CullMode(MATERIAL_CULLMODE_CCW) end
end

---Calls a weapon's method, if there is a weapon and it has one.
---@param weapon Weapon
---@param name string
---@param ... any
---@return any ...
local function ask(weapon, name, ...)
	if IsValid(weapon) and weapon[name] then return weapon[name](weapon, ...) end
end

---@api client unverified
---@param _ ScriptedClass
---@param element string
---@return boolean
function GM.HUDShouldDraw(_, element)
	---@api hook SWEP:HUDShouldDraw client unverified
	return ask(LocalPlayer():GetActiveWeapon(), "HUDShouldDraw", element) ~= false
end

---@api client approximate Always true.
---@return boolean
function GM.PostProcessPermitted() return true end

---@api client unverified
function GM.HUDPaint()
	---@api hook GM:HUDDrawTargetID client exact
	hook.Run("HUDDrawTargetID")
	---@api hook GM:HUDDrawPickupHistory client exact
	hook.Run("HUDDrawPickupHistory")
	---@api hook GM:DrawDeathNotice client exact
	hook.Run("DrawDeathNotice", 0.85, 0.04)
end

---@api client approximate The text is outlined, where the game's has a shadow.
---@param self ScriptedClass
function GM.HUDDrawTargetID(self)
	local target = player.GetCount() > 1 and LocalPlayer():GetEyeTrace().Entity --[[@as Player]]
	if not (target and target:IsPlayer()) then return end
	local y, color = ScrH() / 2 + 30, self:GetTeamColor(target)
	for _, row in ipairs({ { target:Nick(), "TargetID" }, { target:Health() .. "%", "TargetIDSmall" } }) do
		local _, height = draw.SimpleTextOutlined(
			row[1],
			row[2],
			ScrW() / 2,
			y,
			color,
			TEXT_ALIGN_CENTER,
			TEXT_ALIGN_TOP,
			1,
			color_black
		)
		y = y + height + 5
	end
end

---@api client approximate The gamemode's own HUD is not drawn.
function GM.HUDPaintBackground() end

---@api client approximate The gamemode's own HUD is not drawn.
function GM.HUDDrawPickupHistory() end

---@api client approximate The gamemode's own HUD is not drawn.
function GM.HUDDrawScoreBoard() end

---@api client approximate The gamemode's own HUD is not drawn.
function GM.DrawDeathNotice() end

---@api client approximate The gamemode's own HUD is not drawn.
function GM.ScoreboardShow() end

---@api client approximate The gamemode's own HUD is not drawn.
function GM.ScoreboardHide() end

---@api client approximate The gamemode's own HUD is not drawn.
function GM.HUDWeaponPickedUp() end

---@api client approximate The gamemode's own HUD is not drawn.
function GM.HUDAmmoPickedUp() end

---@api client approximate The gamemode's own HUD is not drawn.
function GM.HUDItemPickedUp() end

---@api client unverified
---@param _ ScriptedClass
---@param id integer
---@return Color
function GM.GetTeamNumColor(_, id) return team.GetColor(id) end

---@api client unverified
---@param self ScriptedClass
---@param entity Entity
---@return Color
function GM.GetTeamColor(self, entity)
	return self:GetTeamNumColor(entity:IsPlayer() and (entity --[[@as Player]]):Team() or TEAM_UNASSIGNED)
end

---@api client unverified
---@param _ ScriptedClass
---@param speaker Player
---@param text string
---@param isTeam boolean
---@param isDead boolean
---@return boolean
function GM.OnPlayerChat(_, speaker, text, isTeam, isDead)
	chat.AddText(
		DEAD_COLOR,
		isDead and "*DEAD* " or "",
		TEAM_COLOR,
		isTeam and "(TEAM) " or "",
		color_white,
		IsValid(speaker) and speaker or "Console",
		": " .. text
	)
	return true
end

---@api client unverified
---@param _ ScriptedClass
---@param ply Player
---@param origin Vector
---@param angles Angle
---@param fov number
---@param near? number
---@param far? number
---@return ViewData
function GM.CalcView(_, ply, origin, angles, fov, near, far)
	---@type ViewData
	local view = { origin = origin, angles = angles, fov = fov, znear = near, zfar = far, drawviewer = false }
	player_manager.RunClass(ply, "CalcView", view)
	---@api hook SWEP:CalcView client unverified
	local newOrigin, newAngles, newFov =
		ask(ply:GetActiveWeapon(), "CalcView", ply, Vector(view.origin), Angle(view.angles), view.fov)
	view.origin, view.angles, view.fov = newOrigin or view.origin, newAngles or view.angles, newFov or view.fov
	return view
end

---@api client unverified
---@param _ ScriptedClass
---@param ply Player
---@return boolean?
function GM.ShouldDrawLocalPlayer(_, ply) return player_manager.RunClass(ply, "ShouldDrawLocal") end

---@api client unverified
---@param _ ScriptedClass
---@param weapon Weapon
---@param viewModel Entity
---@param oldOrigin Vector
---@param oldAngles Angle
---@param origin Vector
---@param angles Angle
---@return Vector
---@return Angle
function GM.CalcViewModelView(_, weapon, viewModel, oldOrigin, oldAngles, origin, angles)
	---@api hook SWEP:GetViewModelPosition client unverified
	local movedOrigin, movedAngles = ask(weapon, "GetViewModelPosition", Vector(origin), Angle(angles))
	---@api hook SWEP:CalcViewModelView client unverified
	local newOrigin, newAngles = ask(
		weapon,
		"CalcViewModelView",
		viewModel,
		Vector(oldOrigin),
		Angle(oldAngles),
		Vector(origin),
		Angle(angles)
	)
	return newOrigin or movedOrigin or origin, newAngles or movedAngles or angles
end

---@api client unverified
---@param _ ScriptedClass
---@param viewModel Entity
---@param ply Player
---@param weapon Weapon
---@param flags? integer
---@return boolean?
function GM.PreDrawViewModel(_, viewModel, ply, weapon, flags)
	player_manager.RunClass(ply, "PreDrawViewModel", viewModel, weapon)
	---@api hook SWEP:PreDrawViewModel client unverified
	return ask(weapon, "PreDrawViewModel", viewModel, weapon, ply, flags)
end

---@api client unverified
---@param _ ScriptedClass
---@param viewModel Entity
---@param ply Player
---@param weapon Weapon
---@param flags? integer
function GM.PostDrawViewModel(_, viewModel, ply, weapon, flags)
	local hands = ply:GetHands()
	if IsValid(hands) and IsValid(weapon) and (weapon.UseHands or not weapon:IsScripted()) then
		---@api hook GM:PreDrawPlayerHands client exact
		if not hook.Run("PreDrawPlayerHands", hands, viewModel, ply, weapon) then
			drawHands(hands, weapon.ViewModelFlip, flags)
		end
		---@api hook GM:PostDrawPlayerHands client exact
		hook.Run("PostDrawPlayerHands", hands, viewModel, ply, weapon)
	end
	player_manager.RunClass(ply, "PostDrawViewModel", viewModel, weapon)
	---@api hook SWEP:PostDrawViewModel client unverified
	ask(weapon, "PostDrawViewModel", viewModel, weapon, ply, flags)
end

---@api hook GM:OnSpawnMenuOpen client approximate Fired by Q, though there is no spawn menu.
concommand.Add("+menu", function() hook.Run("OnSpawnMenuOpen") end)
---@api hook GM:OnSpawnMenuClose client approximate Fired by Q, though there is no spawn menu.
concommand.Add("-menu", function() hook.Run("OnSpawnMenuClose") end)
---@api hook GM:OnContextMenuOpen client approximate Fired by C, though there is no context menu.
concommand.Add("+menu_context", function() hook.Run("OnContextMenuOpen") end)
---@api hook GM:OnContextMenuClose client approximate Fired by C, though there is no context menu.
concommand.Add("-menu_context", function() hook.Run("OnContextMenuClose") end)

---@api client unverified
---@return number
function GM.AdjustMouseSensitivity() return -1 end

return {}
