-- `concommand`: the realm's console commands.

local check = require("standard.arguments").check

---@class (partial) ConcommandLibrary
local concommand = {}
_G.concommand = concommand

---@alias Command fun(caller: Player, name: string, words: string[], line?: string)

---@type table<string, Command?>
local commands = {}

---@api shared approximate Nothing completes what is typed, and flags are ignored.
---@param name string
---@param callback Command
function concommand.Add(name, callback)
	commands[string.lower(check(name, "string", 1, "Add"))] = callback
	AddConsoleCommand(name)
end

---@api shared unverified
---@param name string
function concommand.Remove(name) commands[string.lower(name)] = nil end

---@api shared exact
---@return table<string, Command?>
---@return table<string, function>
function concommand.GetTable() return commands, {} end

---@api shared unverified
---@param caller Player
---@param name string
---@param words string[]
---@param line? string
---@return boolean
function concommand.Run(caller, name, words, line)
	local callback = commands[string.lower(name)]
	if callback then callback(caller, name, words, line) end
	return callback ~= nil
end

return concommand, { [commands] = 1 }
