-- `usermessage`: receivers for the old, short messages.

---@class (partial) UsermessageLibrary
local usermessage = {}
_G.usermessage = usermessage

---@alias UserMessageHook { Function: fun(message: bf_read, ...: any), PreArgs: any[] }

---@type table<string, UserMessageHook?>
local hooks = {}

---@api shared exact
---@param name string
---@param callback fun(message: bf_read, ...: any)
---@param ... any
function usermessage.Hook(name, callback, ...) hooks[name] = { Function = callback, PreArgs = { ... } } end

---@api shared unverified
---@return table<string, UserMessageHook?>
function usermessage.GetTable() return hooks end

---@api shared unverified
---@param name string
---@param message bf_read
function usermessage.IncomingMessage(name, message)
	local receiver = hooks[name]
	if not receiver then return Msg("Warning: Unhandled usermessage '" .. name .. "'\n") end
	receiver.Function(message, unpack(receiver.PreArgs))
end

---The function of `umsg` for each type.
---@type table<integer, string?>
local WRITERS = {
	[TYPE_ANGLE] = "Angle",
	[TYPE_BOOL] = "Bool",
	[TYPE_ENTITY] = "Entity",
	[TYPE_NUMBER] = "Long",
	[TYPE_STRING] = "String",
	[TYPE_VECTOR] = "Vector",
}

---@api shared unverified
---@param name string
---@param receivers? Recipients
---@param ... any
function SendUserMessage(name, receivers, ...)
	if CLIENT then return end
	umsg.Start(name, receivers)
	for _, value in ipairs({ ... }) do
		local writer = WRITERS[TypeID(value)]
		if writer then
			umsg[writer](value)
		else
			ErrorNoHalt("a " .. type(value) .. " cannot be sent in a user message")
		end
	end
	umsg.End()
end

return usermessage, { [hooks] = 1 }
