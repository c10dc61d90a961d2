-- The trap with which a key binder takes the next button, before any panel or binding gets it.

local checkpoint = require("runtime.checkpoint")

local keyTrap = {}

---@type { isSet?: boolean, caught?: integer }
local trap = checkpoint.track({}, 1)

function keyTrap.set()
	trap.isSet, trap.caught = true, nil
end

---It stays set until what it has caught is collected.
---@return boolean
function keyTrap.isSet() return trap.isSet or false end

---@param button integer
---@return boolean
function keyTrap.catches(button)
	if not trap.isSet or trap.caught then return false end
	trap.caught = button
	return true
end

---@return integer?
function keyTrap.collect()
	local button = trap.caught
	if button then
		trap.isSet, trap.caught = false, nil
	end
	return button
end

return keyTrap
