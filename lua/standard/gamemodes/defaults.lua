-- The functions of the base gamemode and of sandbox that have nothing to do in Frisket. A derived gamemode passes what
-- it does not handle to its `BaseClass`, so each is there, with the answer that the game's gives in the ordinary case.

local sandbox, GM = GM, require("standard.gamemodes.base.shared")

local function nothing() end
---@return boolean
local function yes() return true end
---@return boolean
local function no() return false end

---@api shared approximate Always false.
GM.CanProperty = no
---@api shared inert
GM.DoAnimationEvent = nothing
---@api shared inert
GM.EndEntityDriving = nothing
---@api shared approximate Always true.
GM.EntityFireBullets = yes
---@api shared inert
GM.EntityKeyValue = nothing
---@api shared inert
GM.GrabEarAnimation = nothing
---@api shared approximate Always true.
GM.GravGunPickupAllowed = yes
---@api shared approximate Always true.
GM.GravGunPunt = yes
---@api shared approximate Always false.
GM.HandlePlayerDriving = no
---@api shared approximate Always false.
GM.HandlePlayerDucking = no
---@api shared approximate Always false.
GM.HandlePlayerJumping = no
---@api shared inert
GM.HandlePlayerLanding = nothing
---@api shared inert
GM.HandlePlayerNoClipping = nothing
---@api shared approximate Always false.
GM.HandlePlayerSwimming = no
---@api shared inert
GM.HandlePlayerVaulting = nothing
---@api shared inert
GM.MouthMoveAnimation = nothing
---@api shared inert
GM.OnGamemodeLoaded = nothing
---@api shared inert
GM.OnReloaded = nothing
---@api shared inert
GM.PhysgunDrop = nothing
---@api shared approximate Always true.
GM.PhysgunPickup = yes
---@api shared inert
GM.PlayerDriveAnimate = nothing
---@api shared inert
GM.PlayerFootstep = nothing
---@api shared approximate Always false.
GM.PlayerSwitchWeapon = no
---@api shared inert
GM.PlayerTick = nothing
---@api shared approximate Always false.
GM.PlayerTraceAttack = no
---@api shared inert
GM.PostGamemodeLoaded = nothing
---@api shared inert
GM.PreGamemodeLoaded = nothing
---@api shared inert
GM.PropBreak = nothing
---@api shared inert
GM.Restored = nothing
---@api shared inert
GM.Saved = nothing
---@api shared approximate Always true.
GM.ShouldCollide = yes
---@api shared inert
GM.ShowTeam = nothing
---@api shared inert
GM.StartEntityDriving = nothing
---@api shared inert
GM.VehicleMove = nothing

if CLIENT then
	---@api client inert
	GM.AddDeathNotice = nothing
	---@api client inert
	GM.CalcVehicleView = nothing
	---@api client approximate Always false.
	GM.ChatText = no
	---@api client inert
	GM.ChatTextChanged = nothing
	---@api client inert
	GM.CloseDermaMenus = nothing
	---@api client inert
	GM.CreateClientsideRagdoll = nothing
	---@api client inert
	GM.CreateMove = nothing
	---@api client inert
	GM.DrawMonitors = nothing
	---@api client inert
	GM.DrawOverlay = nothing
	---@api client approximate Always true.
	GM.DrawPhysgunBeam = yes
	---@api client inert
	GM.FinishChat = nothing
	---@api client inert
	GM.ForceDermaSkin = nothing
	---@api client inert
	GM.GUIMouseDoublePressed = nothing
	---@api client inert
	GM.GUIMousePressed = nothing
	---@api client inert
	GM.GUIMouseReleased = nothing
	---@api client inert
	GM.HideTeam = nothing
	---@api client inert
	GM.InputMouseApply = nothing
	---@api client inert
	GM.NetworkEntityCreated = nothing
	---@api client inert
	GM.OnAchievementAchieved = nothing
	---@api client inert
	GM.OnContextMenuClose = nothing
	---@api client inert
	GM.OnContextMenuOpen = nothing
	---@api client inert
	GM.OnSpawnMenuClose = nothing
	---@api client inert
	GM.OnSpawnMenuOpen = nothing
	---@api client approximate Always false.
	GM.PlayerBindPress = no
	---@api client inert
	GM.PlayerClassChanged = nothing
	---@api client inert
	GM.PlayerEndVoice = nothing
	---@api client inert
	GM.PlayerStartVoice = nothing
	---@api client inert
	GM.PostDraw2DSkyBox = nothing
	---@api client inert
	GM.PostDrawEffects = nothing
	---@api client inert
	GM.PostDrawHUD = nothing
	---@api client inert
	GM.PostDrawOpaqueRenderables = nothing
	---@api client inert
	GM.PostDrawSkyBox = nothing
	---@api client inert
	GM.PostDrawTranslucentRenderables = nothing
	---@api client inert
	GM.PostPlayerDraw = nothing
	---@api client inert
	GM.PostRender = nothing
	---@api client inert
	GM.PostRenderVGUI = nothing
	---@api client inert
	GM.PreDrawEffects = nothing
	---@api client inert
	GM.PreDrawHUD = nothing
	---@api client inert
	GM.PreDrawHalos = nothing
	---@api client inert
	GM.PreDrawOpaqueRenderables = nothing
	---@api client inert
	GM.PreDrawSkyBox = nothing
	---@api client inert
	GM.PreDrawTranslucentRenderables = nothing
	---@api client inert
	GM.PrePlayerDraw = nothing
	---@api client approximate Always false.
	GM.PreRender = no
	---@api client approximate Always false.
	GM.PreventScreenClicks = no
	---@api client inert
	GM.RenderScene = nothing
	---@api client inert
	GM.RenderScreenspaceEffects = nothing
	---@api client approximate Always false.
	GM.StartChat = no
else
	---@api server approximate Always true.
	GM.AllowPlayerPickup = yes
	---@api server approximate Always true.
	GM.CanExitVehicle = yes
	---@api server approximate Always true.
	GM.CanPlayerEnterVehicle = yes
	---@api server approximate Always true.
	GM.CanPlayerUnfreeze = yes
	---@api server approximate Always true.
	GM.CheckPassword = yes
	---@api server inert
	GM.CreateEntityRagdoll = nothing
	---@api server inert
	GM.GravGunOnDropped = nothing
	---@api server inert
	GM.GravGunOnPickedUp = nothing
	---@api server approximate Always true.
	GM.IsSpawnpointSuitable = yes
	---@api server inert
	GM.NetworkIDValidated = nothing
	---@api server inert
	GM.OnDamagedByExplosion = nothing
	---@api server inert
	GM.OnPhysgunFreeze = nothing
	---@api server inert
	GM.OnPhysgunReload = nothing
	---@api server inert
	GM.OnPlayerChangedTeam = nothing
	---@api server inert
	GM.OnPlayerHitGround = nothing
	---@api server inert
	GM.PlayerButtonDown = nothing
	---@api server inert
	GM.PlayerButtonUp = nothing
	---@api server approximate Always true.
	GM.PlayerCanJoinTeam = yes
	---@api server approximate Always true.
	GM.PlayerCanPickupItem = yes
	---@api server approximate Always false.
	GM.PlayerDeathSound = no
	---@api server inert
	GM.PlayerDroppedWeapon = nothing
	---@api server inert
	GM.PlayerEnteredVehicle = nothing
	---@api server inert
	GM.PlayerLeaveVehicle = nothing
	---@api server inert
	GM.PlayerRequestTeam = nothing
	---@api server approximate Always true.
	GM.PlayerShouldTaunt = yes
	---@api server approximate Always false.
	GM.PlayerSpray = no
	---@api server inert
	GM.PlayerStartTaunt = nothing
	---@api server inert
	GM.PostUndo = nothing
	---@api server approximate Always true.
	GM.PreUndo = yes
	---@api server inert
	GM.ScaleNPCDamage = nothing
	---@api server inert
	GM.SendDeathNotice = nothing
	---@api server inert
	GM.SetupPlayerVisibility = nothing
end

GM = sandbox

---@api shared approximate Always true.
GM.CanDrive = yes
---@api shared approximate Always true.
GM.CanTool = yes

if CLIENT then
	---@api client inert
	GM.AddGamemodeToolMenuCategories = nothing
	---@api client inert
	GM.AddGamemodeToolMenuTabs = nothing
	---@api client inert
	GM.AddHint = nothing
	---@api client inert
	GM.AddToolMenuCategories = nothing
	---@api client inert
	GM.AddToolMenuTabs = nothing
	---@api client inert
	GM.ContextMenuClosed = nothing
	---@api client inert
	GM.ContextMenuCreated = nothing
	---@api client approximate Always true.
	GM.ContextMenuEnabled = yes
	---@api client approximate Always true.
	GM.ContextMenuOpen = yes
	---@api client inert
	GM.ContextMenuOpened = nothing
	---@api client inert
	GM.LimitHit = nothing
	---@api client inert
	GM.OnCleanup = nothing
	---@api client inert
	GM.OnUndo = nothing
	---@api client inert
	GM.PaintNotes = nothing
	---@api client inert
	GM.PaintWorldTips = nothing
	---@api client inert
	GM.PopulatePropMenu = nothing
	---@api client inert
	GM.PopulateToolMenu = nothing
	---@api client inert
	GM.PostReloadToolsMenu = nothing
	---@api client inert
	GM.PreReloadToolsMenu = nothing
	---@api client inert
	GM.SpawnMenuCreated = nothing
	---@api client approximate Always true.
	GM.SpawnMenuEnabled = yes
	---@api client approximate Always true.
	GM.SpawnMenuOpen = yes
	---@api client inert
	GM.SpawnMenuOpened = nothing
	---@api client inert
	GM.SuppressHint = nothing
else
	---@api server inert
	GM.PlayerFrozeObject = nothing
	---@api server approximate Always true.
	GM.PlayerGiveSWEP = yes
	---@api server approximate Always true.
	GM.PlayerSpawnEffect = yes
	---@api server approximate Always true.
	GM.PlayerSpawnNPC = yes
	---@api server approximate Always true.
	GM.PlayerSpawnObject = yes
	---@api server approximate Always true.
	GM.PlayerSpawnProp = yes
	---@api server approximate Always true.
	GM.PlayerSpawnRagdoll = yes
	---@api server approximate Always true.
	GM.PlayerSpawnSENT = yes
	---@api server approximate Always true.
	GM.PlayerSpawnSWEP = yes
	---@api server approximate Always true.
	GM.PlayerSpawnVehicle = yes
	---@api server inert
	GM.PlayerSpawnedEffect = nothing
	---@api server inert
	GM.PlayerSpawnedNPC = nothing
	---@api server inert
	GM.PlayerSpawnedProp = nothing
	---@api server inert
	GM.PlayerSpawnedRagdoll = nothing
	---@api server inert
	GM.PlayerSpawnedSENT = nothing
	---@api server inert
	GM.PlayerSpawnedSWEP = nothing
	---@api server inert
	GM.PlayerSpawnedVehicle = nothing
	---@api server inert
	GM.PlayerUnfrozeObject = nothing
end

return {}
