-- `notification`.

---@class (partial) NotificationLibrary
local notification = {}

---@api shared value
NOTIFY_GENERIC = 0
---@api shared value
NOTIFY_ERROR = 1
---@api shared value
NOTIFY_UNDO = 2
---@api shared value
NOTIFY_HINT = 3
---@api shared value
NOTIFY_CLEANUP = 4

if SERVER then return notification end
_G.notification = notification

---@api client approximate No notice is shown.
function notification.AddLegacy() end

---@api client approximate No notice is shown.
function notification.AddProgress() end

---@api client approximate No notice is shown.
function notification.Kill() end

return notification
