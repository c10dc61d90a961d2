-- `steamworks`.

---@class (partial) SteamworksLibrary
local steamworks = {}

---@api client approximate The callback is never called.
function steamworks.RequestPlayerInfo() end

---@api shared approximate The callback is never called.
function steamworks.FileInfo() end

---@api client approximate The callback is never called.
function steamworks.DownloadUGC() end

return steamworks
