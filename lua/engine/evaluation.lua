-- Lua that is typed into the window's console.

local console = require("engine.globals.console")
local events = require("engine.events")
local realm = require("engine.realm")
local scripts = require("engine.globals.scripts")

local evaluation = {}

---@param ... any
local function show(...)
	local count, first, printTable = select("#", ...), ..., realm.globals.PrintTable
	if count == 1 and type(first) == "table" and not getmetatable(first) and next(first) and printTable then
		printTable(first)
	elseif count > 0 then
		console.print(...)
	end
end

---Runs statements, or prints the values of an expression.
---@param code string
---@param name string
function evaluation.run(code, name)
	local isExpression = type(scripts.CompileString("return " .. code, name, false)) == "function"
	-- The values go to the chunk's argument. Returning them would be a tail call, whose errors have no line.
	local source = isExpression and "(...)(" .. string.gsub(code, ";%s*$", "") .. "\n)" or code
	local chunk = scripts.CompileString(source, name)
	if type(chunk) == "function" then events.protect(chunk, show) end
end

return evaluation
