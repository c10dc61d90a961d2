-- The game's additions to `ents`.

---@class (partial) EntsLibrary
local ents = ents

---@api shared exact
---@return function
---@return Entity[]
---@return integer
function ents.Iterator() return ipairs({}), ents.GetAll(), 0 end

---@api shared unverified
---@param class string
---@param parent Entity
---@return Entity[]?
function ents.FindByClassAndParent(class, parent)
	local found = {}
	for _, entity in ipairs(ents.FindByClass(class)) do
		if entity:GetParent() == parent then found[#found + 1] = entity end
	end
	return found[1] and found
end

return ents
