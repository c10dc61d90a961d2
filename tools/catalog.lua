-- Writes src/api/game.tsv: the game's names, and nothing else of its documentation or its Lua.
--
--     luajit tools/catalog.lua DOCUMENTATION GAME > src/api/game.tsv
--
-- DOCUMENTATION is the `library` folder of luttje/glua-api-snippets, on the branch lua-language-server-addon.
-- GAME is the `garrysmod` folder of Facepunch/garrysmod.

---@class CatalogRow
---@field kind "function"|"value"|"hook"|"panel"
---@field realm "client"|"server"|"shared"
---@field value? string

local documentation, game = assert(arg[1], "name the documentation"), assert(arg[2], "name the game")

local REALMS = { client = "client", server = "server", shared = "shared" }
-- The documentation's names for the tables that scripts fill in with hooks.
local HOOK_OWNERS = {
	DRIVE = "DRIVE",
	EFFECT = "EFFECT",
	ENTITY = "ENT",
	GM = "GM",
	NEXTBOT = "ENT",
	PANEL = "PANEL",
	PLAYER = "PLAYER",
	SANDBOX = "GM",
	TOOL = "TOOL",
	WEAPON = "SWEP",
}
-- The game's Lua wraps these, so the engine has them too.
local WRAPPED = {
	"Material",
	"Panel:SetBGColor",
	"Panel:SetFGColor",
	"Player:ConCommand",
	"table.move",
	"type",
	"vgui.Create",
}
-- The locals that the game's Lua keeps a class in, where it does not use `FindMetaTable`.
local LOCAL_CLASSES = { COLOR = "Color", MarkupObject = "MarkupObject", T = "Timer" }

---@type table<string, CatalogRow>
local rows = {}
---@type table<string, "lua"|"both">
local definers = {}
---Who defines each panel class. They are kept apart, since `Label` and `Material` are functions too.
---@type table<string, "engine"|"lua">
local panels = { Panel = "engine" }

---@param folders string
---@return fun(): string?
local function sources(folders)
	local paths = io.popen("find " .. folders .. " -name '*.lua' | sort"):lines()
	return function()
		local path = paths()
		return type(path) == "string" and ("\n" .. assert(io.open(path)):read("*a"):gsub("\r", "")) or nil
	end
end

---@param text string
local function readFunctions(text)
	---@type "client"|"server"|"shared"|nil
	local realm
	for line in text:gmatch("[^\n]+") do
		local badge, name = line:match("^%-%-%-!%[%((%a+)"), line:match("^function ([%w_.:]+)%(")
		if badge then realm = REALMS[badge:lower()] end
		if name and realm then
			name = name:gsub("^_G%.", "")
			local owner = HOOK_OWNERS[name:match("^(%u+):") or ""]
			name = owner and name:gsub("^%u+", owner) or name
			-- A name that is documented for each realm apart is in both.
			if rows[name] and rows[name].realm ~= realm then realm = "shared" end
			rows[name] = { kind = owner and "hook" or "function", realm = realm }
		end
		if name then realm = nil end
	end
end

---@param text string
local function readConstants(text)
	local family = ""
	for line in text:gmatch("[^\n]+") do
		local indent, name, value = line:match("^(%s*)([%w_]+) = ([^,]*)")
		if value == "{" then
			family = name .. "."
			rows[name] = { kind = "value", realm = "shared" }
		elseif name then
			rows[(indent == "" and "" or family) .. name] =
				{ kind = "value", realm = "shared", value = tonumber(value) and value }
		end
	end
end

---@type table<string, string>
local bases = {}
for text in sources(documentation) do
	readFunctions(text)
	for class, base in text:gmatch("\n%-%-%-@class ([%w_]+) : ([%w_]+)") do
		if class ~= base then bases[class] = base end
	end
end
for text in sources(documentation .. "/enums.lua " .. documentation .. "/_globals.lua") do
	readConstants(text)
end
for class in pairs(bases) do
	local ancestor = class
	while bases[ancestor] and ancestor ~= "Panel" do
		ancestor = bases[ancestor]
	end
	if ancestor == "Panel" then panels[class] = "engine" end
end

---Notes what a file of the game's Lua defines.
---@param text string
local function readDefinitions(text)
	local library = text:match('\nmodule%( ?"([%w_.]+)"')
	---@type table<string, string>
	local classes = setmetatable({}, { __index = LOCAL_CLASSES })
	-- A constant that is set after `module` belongs to the module, and the global of its name to the engine.
	for name in (text:match("^(.-)\nmodule%(") or text):gmatch("\n(%u[%u_]+)%s*= %d") do
		definers[name] = "lua"
	end
	for name in text:gmatch("\nfunction ([%w_]+)%(") do
		-- What a module defines before it calls `module` is global.
		if library and text:find("\nfunction " .. name .. "%(.*\nmodule%(") then definers[name] = "lua" end
	end
	for variable, class in text:gmatch('([%w_]+)%s*= FindMetaTable%( "(%w+)" %)') do
		classes[variable] = class
	end
	for _, pattern in ipairs({ "\n%s*function ([%w_.:]+)%s*%(", "\n([%w_.]+)%s*=[^=]", "\n\t([%w_]+%.%u[%w_]+) = " }) do
		for name in text:gmatch(pattern) do
			local owner, key = name:match("^([%w_]+)[.:]([%w_]+)$")
			local method = owner and classes[owner] and classes[owner] .. ":" .. key
			local member = library and not owner and library .. "." .. name
			definers[method or member or name] = "lua"
		end
	end
	for method in (text:match("\nlocal STACK =%s*(%b{})") or ""):gmatch("(%u%w+) = function") do
		definers["Stack:" .. method] = "lua"
	end
	for _, parameters in ipairs({ "%( ent", "%(%)" }) do
		for method in text:gmatch("\n\tself%.(%u%w+) = function" .. parameters) do
			definers["Entity:" .. method] = "lua"
		end
	end
	for _, pattern in ipairs({ 'derma%.DefineControl%( "([%w_]+)"', 'vgui%.Register%( "([%w_]+)"' }) do
		for class in text:gmatch(pattern) do
			panels[class] = "lua"
		end
	end
end

local folders = "lua/includes lua/derma lua/vgui lua/postprocess lua/autorun gamemodes/base gamemodes/sandbox"
for text in sources((folders:gsub("%S+", function(folder) return game .. "/" .. folder end))) do
	readDefinitions(text)
end
for _, name in ipairs(WRAPPED) do
	definers[name] = "both"
end

local lines = {}
for name, row in pairs(rows) do
	-- What belongs to a control or to a table of constants is defined with it.
	local ownersDefiner = panels[name:match("^([%w_]+):") or ""] or definers[name:match("^(%u+)%.") or ""]
	local definer = row.kind == "hook" and "-" or definers[name] or ownersDefiner or "engine"
	local realm = panels[name:match("^([%w_]+):") or ""] and "client" or row.realm
	lines[#lines + 1] = table.concat({ name, row.kind, realm, definer, row.value }, "\t")
end
for class, definer in pairs(panels) do
	lines[#lines + 1] = table.concat({ class, "panel", "client", definer }, "\t")
end
table.sort(lines)
print("name\tkind\trealm\tdefiner\tvalue\n" .. table.concat(lines, "\n"))
