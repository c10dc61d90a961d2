-- `stub`: a callable that stands in for a function and remembers its calls.

local gluatest = require("testing.gluatest")
local handles = require("engine.entities.handles")
local running = require("testing.world.running")
local tables = require("runtime.tables")
local typeName = require("runtime.arguments").typeName

local globals = {}

---@class Stub
---@field IsStub true
---@field restored boolean
---@field callCount integer
---@field callHistory any[][]
---@field with fun(replacement: function): Stub
---@field returns fun(...: any): Stub
---@field returnsSequence fun(sequence: any[], default: any): Stub
---@field Restore fun()

---@type table<any, boolean?>
local made = tables.weak()

---@api shared exact
---@param owner? AnyTable|Entity|Panel
---@param key? any
---@return Stub
function globals.stub(owner, key)
	-- An entity or a panel keeps its fields in a table of its own.
	local hasTable = handles.isEntity(owner) or typeName(owner) == "Panel"
	---@type AnyTable?
	local fields = owner and hasTable and owner:GetTable() or owner
	local original, behaviour = fields and rawget(fields, key), function() end
	local self = { IsStub = true, restored = false, callCount = 0, callHistory = {} }

	---@param replacement function
	---@return Stub
	function self.with(replacement)
		behaviour = replacement
		return self
	end

	---@param ... any
	---@return Stub
	function self.returns(...)
		local values, count = { ... }, select("#", ...)
		return self.with(function() return unpack(values, 1, count) end)
	end

	---@param sequence any[]
	---@param default any
	---@return Stub
	function self.returnsSequence(sequence, default)
		local position = 0
		return self.with(function()
			position = position + 1
			if sequence[position] == nil then return default end
			return sequence[position]
		end)
	end

	function self.Restore()
		if fields and not self.restored then fields[key] = original end
		self.restored = true
	end

	local metatable = {
		__call = function(_, ...)
			self.callCount = self.callCount + 1
			self.callHistory[self.callCount] = { ... }
			return behaviour(...)
		end,
		__tostring = function() return "Stub" .. (key and " for " .. tostring(key) or "") end,
	}
	gluatest.announce("GLuaTest_CreateStub", self, metatable, owner, key)
	made[self] = true
	table.insert(running.stubs, self)
	if fields then fields[key] = self end
	return setmetatable(self, metatable)
end

---@param value any
---@return boolean
function globals.isStub(value) return made[value] or false end

---Restores, newest first, all stubs but the first `kept`.
---@param kept integer
function globals.restoreAfter(kept)
	for index = #running.stubs, kept + 1, -1 do
		table.remove(running.stubs, index).Restore()
	end
end

return globals
