-- The console as one realm sees it: changing variables, and running commands.

local checkpoint = require("runtime.checkpoint")
local console = require("engine.world.console")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local realms = require("runtime.realms")
local server = require("engine.server")
local world = require("engine.world.entities")

local commands = {}

---The commands that this realm's scripts have added, by their names in lower case.
---@type table<string, boolean>
commands.added = checkpoint.track({}, 1)

---@param name string
---@return ConVarState?
function commands.findVariable(name)
	local key = string.lower(name)
	if not console.variables[key] and console.serverVariables[key] then server.start() end
	return console.variables[key]
end

---@param name string
---@param old string
---@param new string
function commands.announceChange(name, old, new)
	local onChanged = events.libraryFunction("cvars", "OnConVarChanged")
	if onChanged then events.protect(onChanged, name, old, new) end
end

---Sets a variable, and tells both realms if that changed it.
---@param variable ConVarState
---@param text string
function commands.setVariable(variable, text)
	local old = variable.text
	console.assign(variable, text)
	for _, each in ipairs(old ~= variable.text and realms.list() or {}) do
		realms.twin(each, commands).announceChange(variable.name, old, variable.text)
	end
end

---Returns whether this realm has the command.
---@param name string
---@param words string[]
---@return boolean
function commands.runOwn(name, words)
	local run = commands.added[string.lower(name)] and events.libraryFunction("concommand", "Run")
	if run then events.protect(run, handles.entityOf(world.player), name, words, table.concat(words, " ")) end
	return run and true or false
end

---Sets the variable or runs the command: `first`'s if it has one, and otherwise the other realm's.
---@param first Realm
---@param name string
---@param words string[]
function commands.run(first, name, words)
	local variable = commands.findVariable(name)
	if variable then return words[1] and commands.setVariable(variable, words[1]) end
	local second = first.isServer and realms.running.client or realms.running.server
	if not realms.twin(first, commands).runOwn(name, words) and second then
		realms.twin(second, commands).runOwn(name, words)
	end
end

---Runs a line as the player types it: commands between semicolons, and words that quotes may hold together.
---@param line string
function commands.runLine(line)
	for command in string.gmatch(line, "[^;\n]+") do
		local words = {}
		for bare, quoted in string.gmatch(command .. '""', '([^"]*)"([^"]*)"') do
			for word in string.gmatch(bare, "%S+") do
				words[#words + 1] = word
			end
			words[#words + 1] = quoted
		end
		table.remove(words)
		if words[1] then commands.run(realms.running.client, table.remove(words, 1), words) end
	end
end

return commands
