-- The engine's own classes of entity, as far as Frisket stands in for them.

local stock = {}

---Those that are just a model.
---@type table<string, boolean?>
stock.PROPS = {
	prop_dynamic = true,
	prop_dynamic_override = true,
	prop_physics = true,
	prop_physics_multiplayer = true,
	prop_physics_override = true,
}

---@class StockNpc
---@field model string
---@field health integer

---They stand still, and can be hurt.
---@type table<string, StockNpc?>
stock.NPCS = {
	npc_alyx = { model = "models/alyx.mdl", health = 80 },
	npc_barney = { model = "models/barney.mdl", health = 80 },
	npc_breen = { model = "models/breen.mdl", health = 8 },
	npc_citizen = { model = "models/humans/group01/male_07.mdl", health = 40 },
	npc_combine_s = { model = "models/combine_soldier.mdl", health = 50 },
	npc_eli = { model = "models/eli.mdl", health = 8 },
	npc_fastzombie = { model = "models/zombie/fast.mdl", health = 50 },
	npc_gman = { model = "models/gman.mdl", health = 8 },
	npc_kleiner = { model = "models/kleiner.mdl", health = 8 },
	npc_metropolice = { model = "models/police.mdl", health = 40 },
	npc_monk = { model = "models/monk.mdl", health = 100 },
	npc_mossman = { model = "models/mossman.mdl", health = 8 },
	npc_vortigaunt = { model = "models/vortigaunt.mdl", health = 100 },
	npc_zombie = { model = "models/zombie/classic.mdl", health = 50 },
}

---Whether a class marks a place or holds a map's logic. Only the server has those.
---@param class string
---@return boolean
function stock.isMarker(class) return string.find(class, "^info_") ~= nil or string.find(class, "^logic_") ~= nil end

return stock
