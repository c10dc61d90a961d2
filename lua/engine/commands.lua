-- The console as one realm sees it: changing variables, and running commands.

local console = require("engine.world.console")
local events = require("engine.events")
local handles = require("engine.entities.handles")
local messages = require("engine.messages")
local native = require("runtime.native")
local order = require("runtime.order")
local realm = require("engine.realm")
local server = require("engine.server")
local tables = require("runtime.tables")
local world = require("engine.world.entities")

local commands = {}

---The engine's own commands reach into all of it, so they are imported only when one is needed.
---@return table<string, BuiltIn?>
local function builtIns() return require("engine.built_ins") end

---@param name string
---@return ConVarState?
function commands.findVariable(name) return console.variables[string.lower(name)] end

---@param name string
---@param old string
---@param new string
function commands.announceChange(name, old, new)
	local onChanged = events.libraryFunction("cvars", "OnConVarChanged")
	if onChanged then events.protect(onChanged, name, old, new) end
end

---Sets a variable. If that changed it, this realm hears at once, and the other a frame later.
---@param variable ConVarState
---@param text string
function commands.setVariable(variable, text)
	local old = variable.text
	console.assign(variable, text)
	if old == variable.text then return end
	messages.to(messages.OTHER, commands).announceChange(variable.name, old, variable.text)
	commands.announceChange(variable.name, old, variable.text)
end

---Runs a command if this realm has it, and returns whether it has.
---@param name string
---@param words string[]
---@param text string All that followed the name.
---@return boolean
function commands.runOwn(name, words, text)
	local key = string.lower(name)
	local run = console.commands[realm.name][key] and events.libraryFunction("concommand", "Run")
	local builtIn = not run and builtIns()[key]
	if run then
		local isAlone = realm.isServer and not world.player.isInitialized.server
		events.protect(run, handles.entityOf(not isAlone and world.player or nil), name, words, text)
	elseif builtIn and builtIn.realm == realm.name then
		builtIn.run(words, text)
	else
		return false
	end
	return true
end

---Sets the variable or runs the command: this realm's if it has one, and otherwise the other's, a frame later.
---@param name string
---@param words string[]
---@param text? string
function commands.submit(name, words, text)
	local variable = commands.findVariable(name)
	if variable then return words[1] and commands.setVariable(variable, words[1]) end
	text = text or table.concat(words, " ")
	if not commands.runOwn(name, words, text) then
		messages.to(messages.OTHER, commands).runOwn(name, words, text)
	end
end

---@alias ParsedCommand { name: string, words: string[], text: string }

---Splits a line into commands at its semicolons, and those into words. Quotes hold either together.
---@param line string
---@return ParsedCommand[]
local function parse(line)
	local parsed = {}
	local masked = string.gsub(line, '"[^"\n]*"?', function(quoted) return string.rep('"', #quoted) end)
	local last = 0
	for separators, part in string.gmatch(masked, "([;\n]*)([^;\n]+)") do
		last = last + #separators + #part
		local command, words = string.sub(line, last - #part + 1, last), {}
		for bare, quote, quoted in string.gmatch(command, '([^"]*)("?)([^"]*)"?') do
			for word in string.gmatch(bare, "%S+") do
				words[#words + 1] = word
			end
			if quote ~= "" then words[#words + 1] = quoted end
		end
		local name, text = table.remove(words, 1), string.match(command, "^%s*%S+%s*(.-)%s*$")
		if name then parsed[#parsed + 1] = { name = name, words = words, text = text } end
	end
	return parsed
end

---@param line string
function commands.runLine(line)
	for _, command in ipairs(parse(line)) do
		commands.submit(command.name, command.words, command.text)
	end
end

---The names of all commands and variables that start with `prefix`.
---@param prefix string
---@return string[]
function commands.complete(prefix)
	local names = {}
	for _, set in ipairs({ console.variables, console.commands.client, console.commands.server, builtIns() }) do
		tables.merge(names, set)
	end
	return tables.filter(
		order.keys(names),
		function(name) return string.sub(name, 1, #prefix) == string.lower(prefix) end
	)
end

---@param key string
---@return boolean
local function isKnown(key)
	return (
		console.variables[key]
		or builtIns()[key]
		or console.commands.client[key]
		or console.commands.server[key]
	) ~= nil
end

---Whether every command of a line exists.
---@param line string
---@return boolean
function commands.knowsAll(line)
	return #tables.filter(parse(line), function(command) return not isKnown(string.lower(command.name)) end) == 0
end

---@param command ParsedCommand
local function typeOne(command)
	local key = string.lower(command.name)
	local variable, builtIn = console.variables[key], builtIns()[key]
	if builtIn and builtIn.realm == "server" then server.start() end
	if variable and not command.words[1] then
		native.write(string.format('"%s" = "%s" ( def. "%s" )\n', variable.name, variable.text, variable.default))
	elseif isKnown(key) then
		-- A variable that is typed takes all that follows it, as in `hostname My server`.
		commands.submit(
			command.name,
			variable and { table.concat(command.words, " ") } or command.words,
			command.text
		)
	else
		local near = native.nearestWord(key, commands.complete(""))
		local hint = near and "; did you mean '" .. near .. "'?" or "; neither a script nor Frisket has it"
		native.report("unknown command '" .. command.name .. "'" .. hint, "console")
	end
end

---Runs a line that the user typed, and answers as a console does.
---@param line string
function commands.type(line)
	for _, command in ipairs(parse(line)) do
		typeOne(command)
	end
end

return commands
