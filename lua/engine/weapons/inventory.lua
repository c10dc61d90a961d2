-- A player's weapons and ammunition: getting them, switching between them and losing them.
-- With a server, its instance does all that. Without one, the client's deals in the game's own weapons.

local animation = require("engine.entities.animation")
local ammo = require("engine.ammo")
local armory = require("engine.entities.armory")
local classLoader = require("engine.class_loader")
local content = require("engine.world.content")
local enums = require("engine.enums")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local host = require("runtime.host")
local lifecycle = require("engine.entities.lifecycle")
local messages = require("engine.messages")
local native = require("runtime.native")
local order = require("runtime.order")
local realm = require("engine.realm")
local realms = require("runtime.realms")
local server = require("engine.server")
local tables = require("runtime.tables")
local viewModels = require("engine.weapons.view_models")
local world = require("engine.world.entities")

local inventory = {}

---The weapons that the game defines in Lua.
local GAMES_OWN = {
	gmod_camera = true,
	gmod_tool = true,
	manhack_welder = true,
	weapon_fists = true,
	weapon_flechettegun = true,
	weapon_medkit = true,
}
local DROP_DISTANCE = 48

---The server's instance, if there is a server and this is not it.
---@return any
local function serversTwin()
	return not realm.isServer and realms.running.server and realms.twin(realms.running.server, inventory)
end

---@param owner EntityState
---@param class? string
---@return WeaponState[]
function inventory.list(owner, class)
	return tables.filter(
		world.states,
		function(state)
			return state.kind == "Weapon" and state.owner == owner and state.class == (class or state.class)
		end
	)
end

---@param player PlayerState
---@return WeaponState?
function inventory.held(player)
	return player.activeWeapon and not player.activeWeapon.isRemoved and player.activeWeapon or nil
end

---@param class string
---@return boolean
function inventory.knows(class)
	return armory.STOCK[class] ~= nil
		or classLoader.hasWeapon(class)
		or realms.running.server ~= nil and realms.twin(realms.running.server, classLoader).hasWeapon(class)
end

---@return string[]
function inventory.classNames()
	local names, getList = tables.copy(armory.STOCK), events.libraryFunction("weapons", "GetList")
	for name, files in next, content.classes.weapons do
		names[name] = files.client or files.server or names[name]
	end
	for _, class in ipairs(getList and getList() or {}) do
		names[tostring(class.ClassName)] = class
	end
	return order.keys(names)
end

---Runs `body` without telling the HUD of what the player gets.
---@param player PlayerState
---@param body function
---@param ... any
function inventory.quietly(player, body, ...)
	local wasHiding = player.hidesPickups
	player.hidesPickups = true
	body(...)
	player.hidesPickups = wasHiding
end

---@param event string
---@param ... Packed
function inventory.announce(event, ...)
	local values = { ... }
	for index, value in ipairs(values) do
		values[index] = handles.unpack(value)
		if rawequal(values[index], handles.NULL) then return end
	end
	events.fire(event, unpack(values))
end

---@param player PlayerState
---@param event string
---@param ... Packed
local function tellHud(player, event, ...)
	if realm.isServer and player == world.player and not player.hidesPickups then
		messages.to("client", inventory).announce(event, ...)
	end
end

---@param player PlayerState
---@param kind integer
---@param count integer
function inventory.setAmmo(player, kind, count)
	local old = player.ammo[kind] or 0
	player.ammo[kind] = count
	if old == count or not realm.isServer then return end
	---@api hook GM:PlayerAmmoChanged shared approximate Fired for what the server changes.
	inventory.announce("PlayerAmmoChanged", handles.packEntity(player), kind, old, count)
	tellHud(player, "PlayerAmmoChanged", handles.packEntity(player), kind, old, count)
end

---@param player PlayerState
---@param kind integer
---@param count number
---@param isQuiet? boolean
function inventory.giveAmmo(player, kind, count, isQuiet)
	if kind < 1 or count <= 0 then return end
	inventory.setAmmo(player, kind, (player.ammo[kind] or 0) + math.floor(count))
	---@api hook GM:HUDAmmoPickedUp client exact
	if not isQuiet then tellHud(player, "HUDAmmoPickedUp", ammo.names()[kind] or "", count) end
end

---@param weapon WeaponState
---@param event string
---@param ... any
function inventory.callWeapon(weapon, event, ...)
	if not weapon.isRemoved then events.send(handles.entityOf(weapon), "SWEP", event, ...) end
end

---@param player PlayerState
---@param weapon WeaponState
local function deploy(player, weapon)
	player.previousWeapon, player.activeWeapon, weapon.isReloading = player.activeWeapon, weapon, nil
	if not viewModels.isShownFor(weapon) then return end
	weapon.deployedAt, content.used.weapons[weapon.class] = native.CurTime(), true
	local viewModel = viewModels.of(player, 0)
	viewModels.setModel(viewModel, viewModels.pathOf(weapon))
	local duration = player == world.player and viewModels.play(weapon, enums.ACT_VM_DRAW) or 0
	local speed = math.max(weapon.deploySpeed, 0.01)
	animation.of(viewModel).rate, weapon.readyAt = speed, native.CurTime() + duration / speed
	---@api hook SWEP:Deploy shared approximate In multiplayer the client hears of every switch, a frame later.
	inventory.callWeapon(weapon, "Deploy")
	if world.maxPlayers > 1 and player == world.player then
		messages.to("client", inventory).callWeapon(weapon, "Deploy")
	end
end

---@param player PlayerState
---@param weapon? WeaponState
---@param isForced? boolean Whether it happens even if a script refuses.
function inventory.switchTo(player, weapon, isForced)
	if serversTwin() then return serversTwin().switchTo(player, weapon, isForced) end
	local old = inventory.held(player)
	if not weapon or weapon.isRemoved or weapon.owner ~= player or weapon == old then return end
	local from, to = handles.entityOf(old), handles.entityOf(weapon)
	---@api hook GM:PlayerSwitchWeapon shared approximate Fired on the server alone, if there is one.
	if events.fire("PlayerSwitchWeapon", handles.entityOf(player), from, to) == true and not isForced then
		return
	end
	---@api hook SWEP:Holster shared approximate Fired on the server alone.
	if old and old.isScripted and not events.send(from, "SWEP", "Holster", to) and not isForced then return end
	if not weapon.isRemoved then deploy(player, weapon) end
end

---@param player PlayerState
---@param weapon WeaponState
local function take(player, weapon)
	armory.attach(weapon, player)
	inventory.giveAmmo(player, weapon.primaryAmmo, weapon.spareAmmo1 or 0, true)
	inventory.giveAmmo(player, weapon.secondaryAmmo, weapon.spareAmmo2 or 0, true)
	weapon.spareAmmo1, weapon.spareAmmo2 = nil, nil
	if realm.isServer then
		---@api hook GM:WeaponEquip server exact
		events.fire("WeaponEquip", handles.entityOf(weapon), handles.entityOf(player))
		---@api hook SWEP:Equip server exact
		inventory.callWeapon(weapon, "Equip", handles.entityOf(player))
		---@api hook SWEP:OwnerChanged shared approximate Fired on the server alone.
		inventory.callWeapon(weapon, "OwnerChanged")
	end
	---@api hook GM:HUDWeaponPickedUp client exact
	tellHud(player, "HUDWeaponPickedUp", handles.packEntity(weapon))
	if not inventory.held(player) and not weapon.isRemoved then deploy(player, weapon) end
end

---Returns whether the player took it.
---@param player PlayerState
---@param weapon WeaponState
---@param isForced? boolean
---@return boolean
function inventory.pickUp(player, weapon, isForced)
	if weapon.isRemoved or weapon.owner or inventory.list(player, weapon.class)[1] then return false end
	---@api hook GM:PlayerCanPickupWeapon server exact
	if
		not isForced
		and events.fire("PlayerCanPickupWeapon", handles.entityOf(player), handles.entityOf(weapon)) == false
	then
		return false
	end
	take(player, weapon)
	return true
end

---@param class string
---@return WeaponState
local function standIn(class)
	local advice = GAMES_OWN[class] and not host.hasGame and "; `--game` would supply it" or ""
	native.report(
		"there is no weapon class named '" .. class .. "', so it is given with nothing to show" .. advice,
		"missing"
	)
	return armory.create(class)
end

---@class GiveOptions
---@field hasNoAmmo? boolean
---@field isAskedFor? boolean By the client or an option, so that a fault in its server half is an error.
---@field isForced? boolean

---Returns nothing if the player has one already, or may not take it.
---@param player PlayerState
---@param class string
---@param options? GiveOptions
---@return EntityState?
function inventory.give(player, class, options)
	options = options or {}
	if not realm.isServer and (classLoader.hasWeapon(class) or classLoader.hasEntity(class)) then server.start() end
	if serversTwin() then return serversTwin().give(player, class, options) end
	if inventory.list(player, class)[1] then return nil end
	if not realm.isServer then
		local weapon = armory.STOCK[class] and armory.create(class) or standIn(class)
		take(player, weapon)
		return weapon
	end

	local isKnown = inventory.knows(class) or classLoader.hasEntity(class)
	local state = isKnown and lifecycle.create(class, options.isAskedFor) or standIn(class)
	world.place(state, world.placeOf(player))
	lifecycle.spawn(state)
	if state.kind ~= "Weapon" then return state end
	local weapon = state --[[@as WeaponState]]
	if options.hasNoAmmo then
		weapon.clip1, weapon.clip2, weapon.spareAmmo1, weapon.spareAmmo2 =
			math.min(weapon.clip1, 0), math.min(weapon.clip2, 0), 0, 0
	end
	if inventory.pickUp(player, weapon, options.isForced) then return weapon end
	lifecycle.remove(weapon)
end

---Makes the local player hold a weapon, already drawn, whatever the gamemode thinks of that.
---@param class string
function inventory.putInHand(class)
	if not realm.isServer then
		realms.twin(server.start(), inventory).putInHand(class)
		return lifecycle.receiveEntities()
	end
	local player = world.player
	inventory.quietly(player, inventory.give, player, class, { isAskedFor = true, isForced = true })
	local weapon = inventory.list(player, class)[1]
	if not weapon then return end
	local needsViewModel = weapon == player.activeWeapon and not viewModels.isShownFor(weapon)
	weapon.isShown = true
	if needsViewModel then deploy(player, weapon) end
	inventory.switchTo(player, weapon, true)
	weapon.readyAt, weapon.deployedAt = 0, nil
	if weapon.activity == enums.ACT_VM_DRAW then viewModels.play(weapon, enums.ACT_VM_IDLE) end
end

---It lands on the floor ahead.
---@param player PlayerState
---@param weapon WeaponState
function inventory.drop(player, weapon)
	if weapon.isRemoved or weapon.owner ~= player then return end
	local feet, facing = world.placeOf(player), native.Angle(0, player.eyeAngles.y, 0)
	weapon.owner, weapon.parent, weapon.solid = nil, nil, enums.SOLID_VPHYSICS
	weapon.effects, weapon.body = bit.band(weapon.effects, bit.bnot(enums.EF_BONEMERGE)), { owner = weapon }
	world.place(weapon, feet + facing:Forward() * DROP_DISTANCE, facing)
	if player.activeWeapon == weapon then player.activeWeapon = nil end
	---@api hook SWEP:OnDrop server exact
	inventory.callWeapon(weapon, "OnDrop", handles.entityOf(player))
	inventory.callWeapon(weapon, "OwnerChanged")
	---@api hook GM:PlayerDroppedWeapon server exact
	events.fire("PlayerDroppedWeapon", handles.entityOf(player), handles.entityOf(weapon))
	if not player.isDead and not inventory.held(player) then
		inventory.switchTo(player, inventory.list(player)[1])
	end
end

---@param player PlayerState
---@param class? string
function inventory.strip(player, class)
	for _, weapon in ipairs(inventory.list(player, class)) do
		lifecycle.remove(weapon)
	end
end

return inventory
