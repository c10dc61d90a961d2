-- The gamemode's functions that have nothing to do in Frisket. They exist because a derived gamemode passes what it
-- does not handle to its `BaseClass`, and each gives the answer that the game's gives in the ordinary case.

local defaults = {}

---The names of hooks, by their answer.
---@class DefaultHooks
---@field nothing? string
---@field yes? string
---@field no? string

---@type DefaultHooks
local SHARED = {
	nothing = [[
		DoAnimationEvent EndEntityDriving EntityKeyValue GrabEarAnimation HandlePlayerLanding
		HandlePlayerNoClipping HandlePlayerVaulting MouthMoveAnimation OnGamemodeLoaded OnReloaded PhysgunDrop
		PlayerDriveAnimate PlayerFootstep PlayerTick PostGamemodeLoaded PreGamemodeLoaded PropBreak Restored
		Saved StartEntityDriving VehicleMove
	]],
	yes = "EntityFireBullets GravGunPickupAllowed GravGunPunt PhysgunPickup ShouldCollide",
	no = [[
		CanProperty HandlePlayerDriving HandlePlayerDucking HandlePlayerJumping HandlePlayerSwimming
		PlayerSwitchWeapon PlayerTraceAttack
	]],
}

---@type DefaultHooks
local OF_CLIENT = {
	nothing = [[
		AddDeathNotice CalcVehicleView ChatTextChanged CloseDermaMenus CreateClientsideRagdoll CreateMove
		DrawMonitors DrawOverlay FinishChat ForceDermaSkin GUIMouseDoublePressed GUIMousePressed
		GUIMouseReleased HideTeam InputMouseApply NetworkEntityCreated OnAchievementAchieved
		OnContextMenuClose OnContextMenuOpen OnSpawnMenuClose OnSpawnMenuOpen PlayerClassChanged
		PlayerEndVoice PlayerStartVoice PostDraw2DSkyBox PostDrawEffects PostDrawHUD PostDrawOpaqueRenderables
		PostDrawSkyBox PostDrawTranslucentRenderables PostPlayerDraw PostRender PostRenderVGUI PreDrawEffects
		PreDrawHUD PreDrawHalos PreDrawOpaqueRenderables PreDrawSkyBox PreDrawTranslucentRenderables
		PrePlayerDraw RenderScene RenderScreenspaceEffects ShowTeam
	]],
	yes = "DrawPhysgunBeam",
	no = "ChatText PlayerBindPress PreRender PreventScreenClicks StartChat",
}

---@type DefaultHooks
local OF_SERVER = {
	nothing = [[
		CreateEntityRagdoll GravGunOnDropped GravGunOnPickedUp NetworkIDValidated OnDamagedByExplosion
		OnPhysgunFreeze OnPhysgunReload OnPlayerChangedTeam OnPlayerHitGround PlayerButtonDown PlayerButtonUp
		PlayerDroppedWeapon PlayerEnteredVehicle PlayerLeaveVehicle PlayerRequestTeam PlayerStartTaunt
		PostUndo ScaleNPCDamage SendDeathNotice SetupPlayerVisibility
	]],
	yes = [[
		AllowPlayerPickup CanExitVehicle CanPlayerEnterVehicle CanPlayerUnfreeze CheckPassword
		IsSpawnpointSuitable PlayerCanJoinTeam PlayerCanPickupItem PlayerShouldTaunt PreUndo
	]],
	no = "PlayerDeathSound PlayerSpray",
}

---@type DefaultHooks
local OF_SANDBOX_CLIENT = {
	nothing = [[
		AddGamemodeToolMenuCategories AddGamemodeToolMenuTabs AddToolMenuCategories AddToolMenuTabs
		ContextMenuClosed ContextMenuCreated ContextMenuOpened OnCleanup OnUndo PaintNotes PaintWorldTips
		PopulatePropMenu PopulateToolMenu PostReloadToolsMenu PreReloadToolsMenu SpawnMenuCreated
		SpawnMenuOpened
	]],
	yes = "CanDrive CanTool ContextMenuEnabled ContextMenuOpen SpawnMenuEnabled SpawnMenuOpen",
}

---@type DefaultHooks
local OF_SANDBOX_SERVER = {
	nothing = [[
		PlayerFrozeObject PlayerSpawnedEffect PlayerSpawnedNPC PlayerSpawnedProp PlayerSpawnedRagdoll
		PlayerSpawnedSENT PlayerSpawnedSWEP PlayerSpawnedVehicle PlayerUnfrozeObject
	]],
	yes = [[
		CanDrive CanTool PlayerGiveSWEP PlayerSpawnEffect PlayerSpawnNPC PlayerSpawnObject PlayerSpawnProp
		PlayerSpawnRagdoll PlayerSpawnSENT PlayerSpawnSWEP PlayerSpawnVehicle
	]],
}

---@type table<string, fun(): boolean?>
local ANSWERS = {
	nothing = function() end,
	yes = function() return true end,
	no = function() return false end,
}

---@param mode ScriptedClass
---@param hooks DefaultHooks
local function fill(mode, hooks)
	for answer, names in next, hooks do
		for name in string.gmatch(names, "%S+") do
			mode[name] = ANSWERS[answer]
		end
	end
end

---@param base ScriptedClass
---@param sandbox ScriptedClass
function defaults.fill(base, sandbox)
	fill(base, SHARED)
	fill(base, SERVER and OF_SERVER or OF_CLIENT)
	fill(sandbox, SERVER and OF_SANDBOX_SERVER or OF_SANDBOX_CLIENT)
end

return defaults
