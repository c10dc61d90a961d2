-- `cvars`: reading console variables, and hearing when they change.

---@class (partial) CvarsLibrary
local cvars = {}
_G.cvars = cvars

---@alias ChangeCallback fun(name: string, old: string, new: string)
---@alias CallbackEntry ChangeCallback|[ChangeCallback, string] With its identifier, if it has one.

---@type table<string, CallbackEntry[]?>
local callbacks = {}

---@api shared exact
---@param name string
---@param default? any
---@return any
function cvars.Number(name, default)
	local variable = GetConVar(name)
	return variable and variable:GetFloat() or default
end

---@api shared unverified
---@param name string
---@param default? any
---@return any
function cvars.String(name, default)
	local variable = GetConVar(name)
	return variable and variable:GetString() or default
end

---@api shared unverified
---@param name string
---@param default? any
---@return any
function cvars.Bool(name, default)
	local variable = GetConVar(name)
	if variable then return variable:GetBool() end
	return default
end

---@api shared unverified
---@param name string
---@param create? boolean
---@return CallbackEntry[]?
function cvars.GetConVarCallbacks(name, create)
	callbacks[name] = callbacks[name] or create and {} or nil
	return callbacks[name]
end

---@api shared exact
---@param name string
---@param identifier string
function cvars.RemoveChangeCallback(name, identifier)
	local entries = callbacks[name] or {}
	for index, entry in ipairs(entries) do
		if istable(entry) and entry[2] == identifier then
			table.remove(entries, index)
			return
		end
	end
end

---@api shared exact
---@param name string
---@param callback ChangeCallback
---@param identifier? string
function cvars.AddChangeCallback(name, callback, identifier)
	if identifier then cvars.RemoveChangeCallback(name, identifier) end
	callbacks[name] = table.ForceInsert(callbacks[name], identifier and { callback, identifier } or callback)
end

---@api shared unverified
---@param name string
---@param old string
---@param new string
function cvars.OnConVarChanged(name, old, new)
	for _, entry in ipairs(callbacks[name] or {}) do
		---@type ChangeCallback
		local callback = istable(entry) and entry[1] or entry
		ProtectedCall(callback, name, old, new)
	end
end

return cvars, { [callbacks] = 2 }
