-- A player's user command in each tick: the hooks that see it, the use key, and the weapon in hand.
-- The client runs the local player's first, as a prediction that is taken back, and then the server runs everyone's.

local CMoveData = require("engine.classes.CMoveData")
local CUserCmd = require("engine.classes.CUserCmd")
local checkpoint = require("runtime.checkpoint")
local enums = require("engine.enums")
local events = require("engine.events")
local firing = require("engine.weapons.firing")
local handles = require("engine.entities.handles")
local inputs = require("engine.entities.inputs")
local inventory = require("engine.weapons.inventory")
local network = require("engine.world.network")
local realms = require("runtime.realms")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local controls = {}

---The command that is running, for `Player:GetCurrentCommand`.
---@type { command: CUserCmd? }
controls.current = checkpoint.track({}, 1)

---@param player PlayerState
---@param command CUserCmd
local function runHooks(player, command)
	local entity = handles.entityOf(player)
	local movement = CMoveData.of(player, CUserCmd.factsOf(command))
	---@api hook GM:SetupMove shared approximate Fired on the server alone. What it sets moves nobody.
	events.fire("SetupMove", entity, movement, command)
	---@api hook GM:PlayerTick shared approximate Fired on the server alone.
	events.fire("PlayerTick", entity, movement)
	---@api hook GM:Move shared approximate Fired on the server alone. What it sets moves nobody.
	events.fire("Move", entity, movement)
	---@api hook GM:FinishMove shared approximate Fired on the server alone. What it sets moves nobody.
	events.fire("FinishMove", entity, movement)
end

---@param player PlayerState
---@param facts CommandFacts
local function run(player, facts)
	local entity, command = handles.entityOf(player), CUserCmd.from(facts)
	controls.current.command, facts = command, CUserCmd.factsOf(command)
	---@api hook GM:StartCommand shared exact
	events.fire("StartCommand", entity, command)
	local isFrozen = bit.band(player.flags, enums.FL_FROZEN) ~= 0
	local buttons, held = isFrozen and 0 or facts.buttons, player.heldButtons
	if player.isBot then
		player.eyeAngles, player.keysDown, player.keysDownLast = facts.viewAngles, buttons, held
		player.keysPressed, player.keysReleased =
			bit.band(buttons, bit.bnot(held)), bit.band(held, bit.bnot(buttons))
	end
	if facts.weapon then inventory.switchTo(player, facts.weapon) end
	runHooks(player, command)

	if player.isDead and not isFrozen then
		---@api hook GM:PlayerDeathThink server exact
		events.fire("PlayerDeathThink", entity)
	elseif world.isInPlay(player) then
		local isUsing, wasUsing = bit.band(buttons, enums.IN_USE) ~= 0, bit.band(held, enums.IN_USE) ~= 0
		if isUsing or wasUsing then inputs.pressUse(player, isUsing, wasUsing) end
		network.link.isPredicted = player == world.player and world.maxPlayers > 1
		firing.run(player, buttons)
		network.link.isPredicted = false
	end
	player.heldButtons, controls.current.command = buttons, nil
	---@api hook GM:PlayerPostThink shared approximate Fired on the server alone.
	if not player.isRemoved then events.fire("PlayerPostThink", entity) end
end

---On the server.
function controls.runAll()
	for _, player in ipairs(tables.copy(world.players)) do
		if player.isInitialized.server and not player.isRemoved then
			run(player, player.command or CUserCmd.factsFor(player))
		end
	end
end

---Lets the client's scripts change the weapon and the ammunition, which the server will change again for real.
---@param player PlayerState
---@param weapon WeaponState
---@param buttons integer
local function predictWeapon(player, weapon, buttons)
	local undo, ammo = firing.remember(weapon), tables.copy(player.ammo)
	network.link.isPredicting = true
	-- In single player the game predicts nothing, and only lets the weapon think.
	firing.run(player, world.maxPlayers > 1 and buttons or nil)
	network.link.isPredicting = false
	undo()
	player.ammo = ammo
end

---On the client: makes the local player's command.
function controls.predict()
	local player = world.player
	local command = CUserCmd.from(CUserCmd.factsFor(player))
	local facts, eyeAngles = CUserCmd.factsOf(command), player.eyeAngles
	controls.current.command, player.wantedWeapon = command, nil
	---@api hook GM:CreateMove client approximate Its buttons, weapon and view angles count; the player does not move.
	events.fire("CreateMove", command)
	events.fire("StartCommand", handles.entityOf(player), command)
	player.command = facts
	if not rawequal(facts.viewAngles, eyeAngles) then player.eyeAngles = facts.viewAngles end
	local weapon = inventory.held(player)
	if weapon and weapon.isScripted and world.isInPlay(player) then predictWeapon(player, weapon, facts.buttons) end
	if facts.weapon and not realms.running.server then inventory.switchTo(player, facts.weapon) end
	controls.current.command = nil
end

return controls
