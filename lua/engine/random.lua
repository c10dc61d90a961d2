-- The server's random numbers. The realms share LuaJIT's generator, and a picture must not change because the server
-- has drawn from it.

local check = require("runtime.arguments").check
local checkpoint = require("runtime.checkpoint")

local random = {}

-- Park and Miller's generator, whose products a double holds exactly.
local MODULUS, MULTIPLIER = 2 ^ 31 - 1, 48271

---@type { last: number }
local generator = checkpoint.track({ last = 123456789 }, 1)

---@return number
local function fraction()
	generator.last = generator.last * MULTIPLIER % MODULUS
	return (generator.last - 1) / (MODULUS - 1)
end

---As `math.random`.
---@param low? number
---@param high? number
---@return number
function random.draw(low, high)
	if low == nil then return fraction() end
	low = check(low, "number", 1, "random")
	if high == nil then return math.floor(fraction() * low) + 1 end
	return math.floor(fraction() * (check(high, "number", 2, "random") - low + 1)) + low
end

---As `math.randomseed`.
---@param seed number
function random.seed(seed)
	generator.last = bit.tobit(check(seed, "number", 1, "randomseed")) % (MODULUS - 1) + 1
	-- The first numbers from a small seed are small too.
	fraction()
	fraction()
end

return random
