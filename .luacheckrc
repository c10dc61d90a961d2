std = "luajit"
max_line_length = 120
self = false
exclude_files = { "target" }

-- The game's globals, from what the declarations are written to: the first word of each name in the reference, and
-- the constants of the catalogue.
local game = {}
for line in io.lines("docs/api.md") do
	local names = line:match("^| (`.-) |") or line:match("^[*`].*") or line:match("^### (%w+)$") and "`" .. line:sub(5) .. "`"
	for name, separator in (names or ""):gmatch("`([%w_]+)([`.:])") do
		if separator ~= ":" then game[#game + 1] = name end
	end
end
for line in io.lines("src/api/game.tsv") do
	game[#game + 1] = line:match("^([%w_]+)[%w_.]*\tvalue\t.*%d$")
end

read_globals = game
globals = { "EFFECT", "ENT", "SWEP" }

-- The engine sees Lua's own globals alone. The standard library sees what scripts do, and defines some of it.
for _, private in ipairs({ "engine", "frisket", "runtime", "testing" }) do
	files["lua/" .. private] = { new_globals = {}, new_read_globals = {} }
end
files["lua/frisket/stencil.lua"] = { read_globals = game }
files["lua/runtime/types"] = { globals = { "ENT", "SWEP", "PANEL", (unpack or table.unpack)(game) } }
files["lua/standard"] = { globals = { "PANEL", (unpack or table.unpack)(game) } }
files["tests/api/engine/support/both"] = { globals = { "math", "string" } }
files["tests/game"] = { read_globals = { "controlpanel", "g_SpawnMenu" } }
files["benches/love"] = { globals = { "love" } }
