std = "luajit"
max_line_length = 120
self = false
exclude_files = { "target" }

-- The game's globals are those in the API reference: what heads a section, and what the first and
-- last sections list.
local game = {}
do
	local lists_globals = false
	for line in io.lines("docs/api.md") do
		local heading = line:match("^## (.*)")
		if heading then
			lists_globals = heading == "Global functions" or heading == "Constants and tables"
			game[#game + 1] = heading:match("^[%w_]+$")
		elseif lists_globals then
			for name in line:gmatch("`([%w_]+)`") do game[#game + 1] = name end
		end
	end
end

read_globals = game
globals = { "ENT" }

-- The library is what defines them.
files["lua"] = { globals = game }
files["lua/frisket"] = { new_globals = {}, read_globals = game }
files["benches/love"] = { globals = { "love" } }
