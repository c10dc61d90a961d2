-- Writes src/api/undocumented.tsv: the names that the game's Lua and the known gamemodes define, and that
-- src/api/game.tsv lacks. It takes names, and nothing else.
--
--     luajit tools/undocumented.lua GAME DARKRP > src/api/undocumented.tsv
--
-- GAME is the `garrysmod` folder of Facepunch/garrysmod, and DARKRP a checkout of FPtje/DarkRP.

local game, darkrp = assert(arg[1], "name the game"), assert(arg[2], "name DarkRP")

-- The tables that the game hands to a file while it loads.
local CLASS_TABLES = { EFFECT = true, ENT = true, PANEL = true, SKIN = true, SWEP = true, TOOL = true, self = true }

---What the documentation has, as `space\tname`. A method that only the server has is `false`.
---@type table<string, boolean?>
local documented = {}
---@type table<string, boolean?>
local libraries = { GAMEMODE = true }
for line in io.lines("src/api/game.tsv") do
	local name, kind, realm = line:match("^(%S+)\t(%S+)\t(%S+)")
	local method = name:match(":(.+)")
	if method then documented["method\t" .. method] = documented["method\t" .. method] or realm ~= "server" end
	documented[((kind == "hook" or kind == "panel") and kind or "global") .. "\t" .. name] = true
	libraries[name:match("^(%w+)%.") or ""] = true
end

---Who defines each name. A name that several gamemodes define has a row for each.
---@type table<string, table<string, boolean?>?>
local owners = {}

---@param owner string
---@param space "global"|"method"|"hook"|"panel"
---@param name string
---@param isOnClient? boolean
local function add(owner, space, name, isOnClient)
	local key = space .. "\t" .. name
	local known = owners[key] or {}
	if documented[key] or documented[key] == false and not isOnClient or known.game then return end
	known[owner], owners[key] = true, known
end

---@param text string
---@return table<string, boolean?>
local function localsOf(text)
	local locals = {}
	for _, pattern in ipairs({ "%f[%w]local%s+([%w_, \t]+)", "%f[%w]for%s+([%w_, ]+)", "function[^(\n]*(%b())" }) do
		for list in text:gmatch(pattern) do
			for name in list:gmatch("[%w_]+") do
				locals[name] = true
			end
		end
	end
	for name in text:gmatch("%f[%w]local ([%w_]+)%s*= %1%s") do
		locals[name] = nil
	end
	return locals
end

---@param owner string
---@param text string
local function readVariables(owner, text)
	local locals, library = localsOf(text), text:match('\nmodule%( ?"([%w_.]+)"')
	if library and not libraries[library] then add(owner, "global", library) end
	-- What is assigned inside a table's braces is no variable.
	local statements = text:gsub("%b{}", "{}")
	for _, pattern in ipairs({ "\n%s*function ([%w_.]+)%s*%(", "\n%s*([%a_][%w_.]*)%s*=[^=]" }) do
		for path in statements:gmatch(pattern) do
			local root, member = path:gsub("^_G%.", ""):gsub("^GM%.", "GAMEMODE."):match("^([%w_]+)%.?([%w_]*)")
			if member == "" and library then
				root, member = library, root
			end
			local isVariable = not (locals[root] or root == library and locals[member] or CLASS_TABLES[root])
			if isVariable and (member == "" or libraries[root]) then
				add(owner, "global", member == "" and root or root .. "." .. member)
			end
		end
	end
end

---@param owner string
---@param text string
local function readMethods(owner, text)
	for _, pattern in ipairs({ "function ([%w_.]+):([%w_]+)%s*%(", "([%w_]+)%.([%w_]+)%s*= function" }) do
		for class, method in text:gmatch(pattern) do
			if class == "GM" then add(owner, "hook", "GM:" .. method) end
			if not libraries[class] then add(owner, "method", method, class == "PANEL") end
		end
	end
	for method in text:gmatch("[mM][eE][tT][aA]%.([%w_]+)%s*=[^=]") do
		add(owner, "method", method)
	end
	for _, pattern in ipairs({ "AccessorFunc%w*(%b())", "NetworkVar(%b())" }) do
		for arguments in text:gmatch(pattern) do
			local property = arguments:gsub("%b{}", ""):match('.*"([%w_]+)"')
			for _, verb in ipairs(property and { "Get", "Set" } or {}) do
				add(owner, "method", verb .. property)
			end
		end
	end
end

---@param owner string
---@param text string
local function readRegistrations(owner, text)
	for _, caller in ipairs({ "hook%.Run", "hook%.Call", "gamemode%.Call" }) do
		for event in text:gmatch(caller .. '%(%s*"([%w_]+)"') do
			add(owner, "hook", "GM:" .. event)
		end
	end
	for _, registrar in ipairs({ "derma%.DefineControl", "vgui%.Register" }) do
		for class in text:gmatch(registrar .. '%(%s*"([%w_]+)"') do
			add(owner, "panel", class)
		end
	end
end

---What the game's Lua calls in a library, the engine has.
---@param text string
local function readCalls(text)
	local locals = localsOf(text)
	for library, member in text:gmatch("[^%w_.]([%w_]+)%.(%u[%w_]+)%(") do
		if libraries[library] and not locals[library] then add("game", "global", library .. "." .. member) end
	end
end

---@param owner string
---@param folders string
local function read(owner, folders)
	local command = "find " .. folders .. " -name '*.lua' -not -path '*/lua/menu/*' | sort"
	for path in io.popen(command):read("*a"):gmatch("[^\n]+") do
		local text = "\n" .. assert(io.open(path)):read("*a"):gsub("\r", "")
		text = text:gsub("%-%-%[(=*)%[.-%]%1%]", ""):gsub("%[(=*)%[.-%]%1%]", '""'):gsub("\n%s*%-%-[^\n]*", "")
		readVariables(owner, text)
		readMethods(owner, text)
		readRegistrations(owner, text)
		if owner == "game" then readCalls(text) end
	end
end

read("game", (string.gsub("@/lua @/gamemodes/base @/gamemodes/sandbox", "@", game)))
read("TTT", game .. "/gamemodes/terrortown")
read("DarkRP", darkrp .. "/gamemode " .. darkrp .. "/entities")

-- Addons rely on more of the engine than its documentation has: an old spelling, and `resource` on the client.
owners["method\tGetHitboxBone"] = { game = true }
for _, name in ipairs({ "resource", "resource.AddFile", "resource.AddSingleFile", "resource.AddWorkshop" }) do
	owners["global\t" .. name] = { game = true }
end

local lines = {}
for key, known in pairs(owners) do
	for owner in pairs(known) do
		lines[#lines + 1] = key .. "\t" .. owner
	end
end
table.sort(lines)
print("space\tname\towner\n" .. table.concat(lines, "\n"))
