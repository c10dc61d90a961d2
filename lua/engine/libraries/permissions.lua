-- `permissions`.

local binds = require("engine.binds")

---@class (partial) PermissionsLibrary
local permissions = {}

---@api client approximate Nobody is asked, and nothing is recorded.
---@param isEnabled boolean
function permissions.EnableVoiceChat(isEnabled) binds.hold("voicerecord", isEnabled and true or false) end

return permissions
