-- `player_manager`: the models that a player can choose, and the classes that say what a player is.

local baseclass = require("standard.libraries.baseclass").library
require("standard.libraries.table")

---@class (partial) PlayerManagerLibrary
local player_manager = {}
_G.player_manager = player_manager

---@alias HandsLook { model: string, skin: integer, body: string, matchBodySkin?: boolean }

local DEFAULT_MODEL = "kleiner"

---@type table<string, string?>
local models = {}
for name in string.gmatch("alyx barney breen eli kleiner monk mossman odessa police", "%S+") do
	models[name] = "models/player/" .. name .. ".mdl"
end
---@type table<string, HandsLook?>
local hands = {}
---@type table<string, PlayerClass?>
local classes = {}
---Each player's object of their class, in this realm.
---@type table<Player, PlayerClass?>
local objects = setmetatable({}, { __mode = "k" })

---@api shared exact
---@param name string
---@param path string
function player_manager.AddValidModel(name, path) models[name] = path end

---@api shared exact
---@param name string
---@param model string
---@param skin? integer
---@param body? string
---@param matchBodySkin? boolean
function player_manager.AddValidHands(name, model, skin, body, matchBodySkin)
	hands[name] =
		{ model = model, skin = skin or 0, body = body or "0000000", matchBodySkin = matchBodySkin or false }
end

---@api shared approximate Has nine of the game's models, and those that scripts add.
---@return table<string, string?>
function player_manager.AllValidModels() return models end

---@api shared exact
---@param name string
---@return string
function player_manager.TranslatePlayerModel(name) return models[name] or assert(models[DEFAULT_MODEL]) end

---@api shared exact
---@param path string
---@return string
function player_manager.TranslateToPlayerModelName(path)
	for name, known in pairs(models) do
		if string.lower(known) == string.lower(path) then return name end
	end
	return DEFAULT_MODEL
end

---@api shared exact
---@param name string
---@return HandsLook
function player_manager.TranslatePlayerHands(name)
	return hands[name] or { model = "models/weapons/c_arms_citizen.mdl", skin = 0, body = "100000000" }
end

---@api shared exact
---@param name string
---@param class PlayerClass
---@param base? string
function player_manager.RegisterClass(name, class, base)
	if base and not classes[base] then
		ErrorNoHaltWithStack(
			"the player class '" .. name .. "' derives from '" .. base .. "', which is not registered"
		)
	end
	setmetatable(class, { __index = base and classes[base] })
	classes[name] = class
	if SERVER then util.AddNetworkString(name) end
	local flat = table.Merge({}, base and baseclass.Get(base) or {}, true)
	baseclass.Set(name, table.Merge(flat, class, true))
end

---@api shared unverified
---@return table<string, PlayerClass?>
function player_manager.GetPlayerClasses() return table.Copy(classes) end

---@api shared exact
---@param ply Player
---@return string?
function player_manager.GetPlayerClass(ply)
	local id = ply:GetClassID()
	if id ~= 0 then return util.NetworkIDToString(id) end
	-- In sandbox the player has its class even when no server runs to set it.
	return CLIENT and engine.ActiveGamemode() == "sandbox" and "player_sandbox" or nil
end

---@api shared unverified
---@param ply Player
---@return PlayerClass?
function player_manager.GetPlayerClassTable(ply) return classes[player_manager.GetPlayerClass(ply) or ""] end

---The object is made when a realm first sees that the player has the class.
---@param ply Player
---@return PlayerClass?
local function objectOf(ply)
	if not IsValid(ply) then return nil end
	local class, object = player_manager.GetPlayerClassTable(ply), objects[ply]
	if not class then return nil end
	if object and getmetatable(object).__index == class then return object end
	if object and object.ClassChanged then object:ClassChanged() end
	object = setmetatable({ Player = ply, ClassID = ply:GetClassID() }, { __index = class }) --[[@as PlayerClass]]
	objects[ply] = object
	ply:InstallDataTable()
	for _, event in ipairs({ "SetupDataTables", "Init" }) do
		if object[event] then object[event](object) end
	end
	return object
end

---@api shared exact
---@param ply Player
---@param name string
function player_manager.SetPlayerClass(ply, name)
	if not classes[name] then
		return ErrorNoHaltWithStack("there is no player class named '" .. tostring(name) .. "'")
	end
	ply:SetClassID(util.AddNetworkString(name))
	objectOf(ply)
end

---@api shared unverified
---@param ply Player
function player_manager.ClearPlayerClass(ply) ply:SetClassID(0) end

---@api shared exact
---@param ply Player
---@param name string
---@param ... any
---@return any ...
function player_manager.RunClass(ply, name, ...)
	local object = objectOf(ply)
	if object and object[name] then return object[name](object, ...) end
end

---The setter of the player that each of a class's fields goes to.
---@type table<string, string>
local SETTERS = {
	AvoidPlayers = "SetAvoidPlayers",
	CanUseFlashlight = "AllowFlashlight",
	CrouchedWalkSpeed = "SetCrouchedWalkSpeed",
	DropWeaponOnDie = "ShouldDropWeapon",
	DuckSpeed = "SetDuckSpeed",
	JumpPower = "SetJumpPower",
	MaxArmor = "SetMaxArmor",
	MaxHealth = "SetMaxHealth",
	RunSpeed = "SetRunSpeed",
	SlowWalkSpeed = "SetSlowWalkSpeed",
	StartArmor = "SetArmor",
	StartHealth = "SetHealth",
	TeammateNoCollide = "SetNoCollideWithTeammates",
	UnDuckSpeed = "SetUnDuckSpeed",
	WalkSpeed = "SetWalkSpeed",
}

---@api shared exact
---@param ply Player
---@param isTransition? boolean
function player_manager.OnPlayerSpawn(ply, isTransition)
	local object = objectOf(ply)
	for field, setter in pairs(object and SETTERS or {}) do
		local value, isKept = object and object[field], isTransition and string.find(field, "^Start")
		if value ~= nil and not isKept then ply[setter](ply, value) end
	end
end

return player_manager, { [models] = 1, [hands] = 1, [classes] = 1, [objects] = 2 }
