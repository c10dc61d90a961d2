-- The game's additions to `player`.

---@class (partial) PlayerLibrary
local player = player

---@api shared exact
---@return function
---@return Player[]
---@return integer
function player.Iterator() return ipairs({}), player.GetAll(), 0 end

---@param method string
---@param id string|number
---@return Player|false
local function findBy(method, id)
	for _, each in player.Iterator() do
		if tostring(each[method](each)) == tostring(id) then return each end
	end
	return false
end

---@api shared unverified
---@param id string
---@return Player|false
function player.GetBySteamID(id) return findBy("SteamID", id) end

---@api shared unverified
---@param id string
---@return Player|false
function player.GetBySteamID64(id) return findBy("SteamID64", id) end

---@api shared unverified
---@param id string|number
---@return Player|false
function player.GetByUniqueID(id) return findBy("UniqueID", id) end

---@api shared unverified
---@param id integer
---@return Player|false
function player.GetByAccountID(id) return findBy("AccountID", id) end

return player
