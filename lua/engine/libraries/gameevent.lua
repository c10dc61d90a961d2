-- `gameevent`.

---@class (partial) GameeventLibrary
local gameevent = {}

---@api shared approximate No game event is ever fired.
function gameevent.Listen() end

return gameevent
