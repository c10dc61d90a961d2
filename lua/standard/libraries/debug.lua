-- The game's additions to `debug`.

---@api shared approximate Prints in the form of `debug.traceback`.
function debug.Trace() print(debug.traceback("Trace:", 2)) end

---The game's is a stand-in too: it only finds metatables.
---@api shared unverified
---@return table<string, Metatable?>
function debug.getregistry()
	return setmetatable({}, { __index = function(_, name) return FindMetaTable(name) end })
end

return debug
