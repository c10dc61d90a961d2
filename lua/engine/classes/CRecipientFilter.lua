-- What `RecipientFilter` makes.

---@class (partial) CRecipientFilter
local CRecipientFilter = {}

---@api server (client too) approximate A filter always holds the player.
function CRecipientFilter:AddAllPlayers() end

---@api server (client too) approximate A filter always holds the player.
function CRecipientFilter:AddPlayer() end

---@api server (client too) approximate A filter always holds the player.
function CRecipientFilter:AddPAS() end

---@api server (client too) approximate A filter always holds the player.
function CRecipientFilter:AddPVS() end

---@api server (client too) approximate A filter always holds the player.
function CRecipientFilter:RemoveAllPlayers() end

---@api server (client too) approximate A filter always holds the player.
function CRecipientFilter:RemovePlayer() end

return CRecipientFilter
