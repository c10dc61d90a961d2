-- Who a player is: their numbers on Steam, and for a bot a name and a record that differ from the next one's.

local native = require("runtime.native")

local identity = {}

-- Short and long, and one outside ASCII, since a scoreboard must fit them all.
local NAMES = {
	"Ada",
	"Bramblewick",
	"Cy",
	"Dr. Pepperoni III",
	"Émile",
	"xX_Falcon_Xx",
	"Greta",
	"the quiet one",
	"Ivo",
	"Juniper",
	"K9",
}
local MODELS = { "alyx", "barney", "breen", "eli", "monk", "mossman", "odessa" }

---@class BotTraits
---@field name string
---@field model string
---@field frags integer
---@field deaths integer
---@field ping integer

---@param number integer From 1.
---@return BotTraits
function identity.ofBot(number)
	local round = math.floor((number - 1) / #NAMES)
	return {
		name = NAMES[(number - 1) % #NAMES + 1] .. (round > 0 and " " .. round + 1 or ""),
		model = assert(MODELS[(number - 1) % #MODELS + 1]),
		frags = number * 12 % 19,
		deaths = number * 4 % 9,
		ping = 15 + number * 37 % 120,
	}
end

---@param player PlayerState
---@return string
function identity.steamId(player) return player.isBot and "BOT" or "STEAM_0:0:0" end

---The game counts its bots up from 90071996842377216.
---@param player PlayerState
---@return string
function identity.steamId64(player)
	return player.isBot and string.format("90071996%09d", 842377216 + player.userId - 3) or "76561197960265728"
end

---@param player PlayerState
---@return integer
function identity.uniqueId(player)
	return player.isBot
			and math.floor(assert(tonumber(native.util.CRC("gm_" .. identity.steamId64(player) .. "_gm"))))
		or 1
end

---@param player PlayerState
---@return string
function identity.address(player) return player.isBot and "none" or "loopback" end

return identity
