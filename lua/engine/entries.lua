-- The functions through which the host sets the scene and runs it. src/script/entries.rs has their other side.

local armory = require("engine.entities.armory")
local buttons = require("engine.buttons")
local commands = require("engine.commands")
local enums = require("engine.enums")
local errors = require("runtime.errors")
local exchange = require("engine.exchange")
local featured = require("engine.featured")
local fonts = require("engine.fonts")
local frame = require("engine.frame")
local host = require("runtime.host")
local inventory = require("engine.weapons.inventory")
local native = require("runtime.native")
local numbers = require("engine.numbers")
local phrases = require("engine.phrases")
local pointer = require("engine.panels.pointer")
local presses = require("engine.presses")
local realm = require("engine.realm")
local realms = require("runtime.realms")
local remote = require("engine.remote")
local screen = require("engine.screen")
local server = require("engine.server")
local spawning = require("engine.entities.spawning")
local startup = require("engine.startup")
local tables = require("runtime.tables")
local trial = require("engine.entities.trial")
local views = require("engine.views")
local world = require("engine.world.entities")

local Angle, Vector = native.Angle, native.Vector

---@class Entries
local entries = {}

function entries.load() errors.protect(startup.load, native.manifest()) end

entries.initialize = startup.initialize

---Returns the names of all classes if there is none of this name.
---@param class string
---@param origin? number[]
---@param angles? number[]
---@return string[]?
function entries.spawn(class, origin, angles)
	if not spawning.knows(class) then return spawning.classNames() end
	spawning.spawn(class, origin and Vector(unpack(origin)), angles and Angle(unpack(angles)))
end

---@param showFeatured boolean
function entries.start(showFeatured)
	if showFeatured then featured.spawnEntities() end
	startup.finish()
end

---@param code string
---@param name string
function entries.exec(code, name) require("engine.globals.scripts").RunString(code, name) end

---@param code string
---@param name string
function entries.execOnServer(code, name) realms.twin(server.start(), remote).runAsked(code, name) end

entries.completions, entries.settle = commands.complete, exchange.settle

---Many addons put off loading with a timer of no delay, and so have no commands yet.
---@param line string
function entries.command(line)
	exchange.waitFor(function() return commands.knowsAll(line) end)
	commands.type(line)
end

---Returns the names of all weapons if there is none of this name.
---@param class string
---@return string[]?
function entries.give(class)
	if not inventory.knows(string.lower(class)) then return inventory.classNames() end
	inventory.putInHand(string.lower(class))
end

---@param name string A `KEY_` or `MOUSE_` constant's.
---@param from number
---@param to? number
function entries.press(name, from, to) presses.plan(enums[name], from, to) end

---@param showFeatured boolean
function entries.finishScene(showFeatured)
	if showFeatured then featured.showOthers() end
	exchange.settle()
end

---@param origin number[]
---@param angles number[]
---@param fov? number
function entries.setCamera(origin, angles, fov) views.placeEyes(Vector(unpack(origin)), Angle(unpack(angles)), fov) end

---@param width integer
---@param height integer
function entries.resize(width, height) screen.resize(width, height) end

---@param time number
function entries.frame(time) frame.run(time) end

---@param name string A `KEY_` or `MOUSE_` constant's.
---@param isDown boolean
function entries.setButton(name, isDown)
	if enums[name] ~= nil then buttons.set(enums[name], isDown) end
end

---@param x number
---@param y number
function entries.moveCursor(x, y) pointer.moveTo(x, y) end

---@param steps number
function entries.scroll(steps) buttons.scroll(steps) end

tables.merge(entries, require("engine.interaction"))

---@alias Vitals [integer, integer, integer, integer] Health, armour, clip and reserve ammunition.

---@param value number
---@return integer
local function toVital(value) return value == value and math.floor(numbers.clamp(value, -1e9, 1e9)) or 0 end

---The player's vitals, after setting them if they are given.
---@param new? Vitals
---@return Vitals
function entries.vitals(new)
	local player = world.player
	local weapon = player.activeWeapon and not player.activeWeapon.isRemoved and player.activeWeapon or nil
	if new then
		player.health, player.armor = new[1], new[2]
	end
	if new and weapon and weapon.primaryAmmo then
		weapon.clip1, player.ammo[weapon.primaryAmmo] = new[3], new[4]
	end
	return {
		toVital(player.health),
		toVital(player.armor),
		toVital(weapon and weapon.clip1 or 0),
		toVital(weapon and player.ammo[weapon.primaryAmmo] or 0),
	}
end

---The names that a realm's scripts can see now, with those that they have added.
---@param isServer boolean
---@return string[]
function entries.liveNames(isServer)
	local wanted = isServer and server.start() or realm
	return realms.twin(wanted, require("engine.introspection")).names()
end

---@param code string
---@return string?
function entries.syntaxError(code)
	local chunk = native.compileString(code, "script")
	return type(chunk) == "string" and chunk or nil
end

entries.loadClass, entries.wasUsed, entries.entityClasses = trial.loadClass, trial.wasUsed, trial.entityClasses
entries.beginTrial, entries.endTrial = trial.begin, trial.finish

fonts.defineFixed()
phrases.addStock()
armory.equip(world.player)
screen.fit()

local exported = host.isTesting and tables.merge(tables.copy(require("testing.runner")), entries) or entries
for name, entry in next, exported do
	exported[name] = function(...)
		realms.returnToClient()
		return entry(...)
	end
end
return exported
