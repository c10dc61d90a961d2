-- Lets a test case's hooks, timers, entities and panels be taken back when it ends.

local checkpoint = {}

---@alias AnyTable table<any, any>

---@type { state: AnyTable, depth: integer }[]
local tracked = {}

---@param copies table<AnyTable, AnyTable>
---@param depths table<AnyTable, integer>
---@param state AnyTable
---@param depth integer
local function save(copies, depths, state, depth)
	if (depths[state] or 0) >= depth then return end
	local copy = {}
	copies[state], depths[state] = copy, depth
	for key, value in next, state do
		copy[key] = value
		if depth > 1 and type(value) == "table" then save(copies, depths, value, depth - 1) end
	end
end

---Makes `state`, and the tables in it to `depth` levels, part of every checkpoint.
---@generic T
---@param state T
---@param depth integer
---@return T
function checkpoint.track(state, depth)
	tracked[#tracked + 1] = { state = state, depth = depth }
	return state
end

---Returns a function that puts all tracked state back, in place. A server that starts in the meantime goes as a whole.
---@return fun()
function checkpoint.take()
	local copies, depths, count = {}, {}, #tracked
	for _, entry in ipairs(tracked) do
		save(copies, depths, entry.state, entry.depth)
	end
	return function()
		for index = #tracked, count + 1, -1 do
			tracked[index] = nil
		end
		for state, copy in next, copies do
			for key in next, state do
				rawset(state, key, nil)
			end
			for key, value in next, copy do
				rawset(state, key, value)
			end
		end
	end
end

return checkpoint
