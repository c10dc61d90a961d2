-- The entities that show a player's weapon in first person. Each is made when it is first needed.

local animation = require("engine.entities.animation")
local enums = require("engine.enums")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local lifecycle = require("engine.entities.lifecycle")
local messages = require("engine.messages")
local realm = require("engine.realm")
local world = require("engine.world.entities")

local viewModels = {}

viewModels.SLOTS = 3

---@param player PlayerState
---@param slot integer From 0.
---@return EntityState
function viewModels.of(player, slot)
	local known = player.viewModels[slot]
	if known and not known.isRemoved then return known end
	local state = world.create("viewmodel", "Entity")
	state.owner, state.removedWith, state.renderGroup = player, player, enums.RENDERGROUP_VIEWMODEL
	state.isSpawned, state.isInstantiated, state.isInitialized =
		true, { client = true, server = true }, { client = true, server = true }
	world.place(state, world.placeOf(player) + player.viewOffset, player.eyeAngles)
	player.viewModels[slot], state.viewModelSlot = state, slot
	lifecycle.announceChange()
	return state
end

---@param weapon WeaponState
---@return string
function viewModels.pathOf(weapon)
	local path = weapon.isScripted and handles.entityOf(weapon).ViewModel or weapon.viewModelPath
	return type(path) == "string" and path or ""
end

---The game's own weapons have none unless `--give` asked for them, so that it does not cover what a script draws.
---@param weapon WeaponState
---@return boolean
function viewModels.isShownFor(weapon) return weapon.isScripted or weapon.isShown or false end

---@param viewModel EntityState
---@param old string
---@param new string
function viewModels.announceChange(viewModel, old, new)
	---@api hook GM:OnViewModelChanged shared unverified
	if not viewModel.isRemoved then events.fire("OnViewModelChanged", handles.entityOf(viewModel), old, new) end
end

---@param viewModel EntityState
---@param path string
function viewModels.setModel(viewModel, path)
	local old = viewModel.modelPath or ""
	if old == path then return end
	-- It is loaded when it is first needed, which for a bot's is never.
	viewModel.modelPath, viewModel.model, viewModel.animation = path, nil, nil
	if realm.isServer then messages.to("client", viewModels).announceChange(viewModel, old, path) end
	viewModels.announceChange(viewModel, old, path)
end

---Plays an activity on the view model of whoever holds a weapon. Returns the seconds that it takes.
---@param weapon WeaponState
---@param activity integer
---@return number
function viewModels.play(weapon, activity)
	local owner = weapon.owner --[[@as PlayerState?]]
	weapon.activity = activity
	if not (owner and owner.activeWeapon == weapon and viewModels.isShownFor(weapon)) then return 0 end
	return animation.playActivity(viewModels.of(owner, 0), activity) or 0
end

return viewModels
