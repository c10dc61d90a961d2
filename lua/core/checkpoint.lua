-- Lets a test case's hooks, timers, entities and panels be taken back when it ends.
local lib = ...

local next, rawtype = lib.next, type
local remembered = {}

local function save(copies, depths, tbl, depth)
	if (depths[tbl] or 0) >= depth then return end
	copies[tbl], depths[tbl] = {}, depth
	for key, value in next, tbl do
		copies[tbl][key] = value
		if depth > 1 and rawtype(value) == "table" then save(copies, depths, value, depth - 1) end
	end
end

---Makes `state`, and the tables in it to `depth` levels, part of every checkpoint.
---@param state table
---@param depth integer
---@return table
function lib.remember(state, depth)
	remembered[#remembered + 1] = { state = state, depth = depth }
	return state
end

---Returns a function that puts all remembered state back, in place.
---@return function
function lib.checkpoint()
	local copies, depths, count, server = {}, {}, #remembered, lib.server
	for _, entry in ipairs(remembered) do save(copies, depths, entry.state, entry.depth) end
	return function()
		-- A server that started in the meantime goes as a whole.
		lib.server = server
		for index = #remembered, count + 1, -1 do remembered[index] = nil end
		for tbl, copy in next, copies do
			for key in next, tbl do rawset(tbl, key, nil) end
			for key, value in next, copy do rawset(tbl, key, value) end
		end
	end
end
