-- `usermessage`.

---@class (partial) UsermessageLibrary
local usermessage = {}
_G.usermessage = usermessage

---@api shared approximate User messages are not delivered.
function usermessage.Hook() end

---@api shared approximate Always empty.
---@return any[]
function usermessage.GetTable() return {} end

---@api shared approximate User messages are not delivered.
function SendUserMessage() end

return usermessage
