-- `stub`: a callable that stands in for a function and remembers its calls.
local lib = ...

local live = {}

lib.stubs = setmetatable({}, { __mode = "k" })

---@param owner? table|Entity|Panel
---@param key any
---@return table
function stub(owner, key)
	-- An entity or a panel keeps its fields in a table of its own.
	if isentity(owner) or ispanel(owner) then owner = owner:GetTable() end
	local original, behaviour = owner and rawget(owner, key), function() end
	local self = { IsStub = true, callCount = 0, callHistory = {} }

	function self.with(replacement)
		behaviour = replacement
		return self
	end

	function self.returns(...)
		local values, count = table.Pack(...)
		return self.with(function() return unpack(values, 1, count) end)
	end

	function self.returnsSequence(sequence, default)
		local position = 0
		return self.with(function()
			position = position + 1
			return Either(sequence[position] == nil, default, sequence[position])
		end)
	end

	function self.Restore()
		if owner then owner[key], owner = original, nil end
	end

	lib.stubs[self], live[#live + 1] = true, self
	if owner then owner[key] = self end
	return setmetatable(self, {
		__call = function(_, ...)
			self.callCount = self.callCount + 1
			self.callHistory[self.callCount] = { ... }
			return behaviour(...)
		end,
		__tostring = function() return "Stub" .. (key and " for " .. tostring(key) or "") end,
	})
end

---Restores, newest first, all stubs but the first `kept`. Returns how many there were.
---@param kept? integer
---@return integer
function lib.restoreStubs(kept)
	local count = #live
	for index = count, (kept or count) + 1, -1 do table.remove(live, index).Restore() end
	return count
end
