-- Console variables and commands. Both realms see the same ones, as if all were replicated.
local lib, client = ...

local check = lib.check
local CONVAR = lib.defineClass(lib.metatables, "ConVar")
local variables, callbacks, commands = lib.remember({}, 2), lib.remember({}, 2), lib.remember({}, 1)
local states = setmetatable({}, { __mode = "k" })

cvars, concommand = {}, {}

---The names that the server's autorun files would create, as a set.
lib.serverVariables = lib.remember({}, 1)

local function stateOf(convar, method) return states[convar] or check(convar, "ConVar", 1, method) end

local function change(state, text)
	local number = tonumber(text:match("^%s*[-+]?%d*%.?%d*[eE]?[-+]?%d*"))
		or tonumber(text:match("^%s*[-+]?%d*%.?%d*"))
		or 0
	local bounded = math.Clamp(number, state.min or -math.huge, state.max or math.huge)
	local old = state.text
	-- A vector's components are single precision, as a variable's value is.
	state.text, state.number = bounded == number and text or tostring(bounded), Vector(bounded, 0, 0).x
	if old and old ~= state.text then cvars.OnConVarChanged(state.name, old, state.text) end
end

---@param name string
---@param default string|number
---@param flags? integer|integer[]
---@param help? string
---@param low? number
---@param high? number
---@return ConVar
function CreateConVar(name, default, flags, help, low, high)
	local key = check(name, "string", 1, "CreateConVar"):lower()
	if not variables[key] then
		default = type(default) == "boolean" and (default and "1" or "0") or check(default, "string", 2, "CreateConVar")
		flags = type(flags) == "table" and bit.bor(0, unpack(flags)) or flags or 0
		local state = {
			convar = lib.newObject(CONVAR),
			name = name,
			default = default,
			help = help or "",
			min = tonumber(low),
			max = tonumber(high),
			flags = bit.bor(flags, FCVAR_CLIENTDLL, FCVAR_LUA_CLIENT),
		}
		change(state, default)
		variables[key], states[state.convar] = state, state
	end
	return variables[key].convar
end

---@param name string
---@param default string|number
---@param save? boolean
---@param isUserInfo? boolean
---@param help? string
---@param low? number
---@param high? number
---@return ConVar
function CreateClientConVar(name, default, save, isUserInfo, help, low, high)
	local flags = (save ~= false and FCVAR_ARCHIVE or 0) + (isUserInfo and FCVAR_USERINFO or 0)
	return CreateConVar(name, default, flags, help, low, high)
end

---@param name string
---@return ConVar?
function GetConVar(name)
	local key = check(name, "string", 1, "GetConVar"):lower()
	if not variables[key] and lib.serverVariables[key] then lib.startServer() end
	return variables[key] and variables[key].convar
end
GetConVar_Internal = GetConVar

---@param name string
---@return boolean
function ConVarExists(name) return GetConVar(name) ~= nil end

local FIELDS = {
	GetName = "name",
	GetDefault = "default",
	GetHelpText = "help",
	GetMin = "min",
	GetMax = "max",
	GetFlags = "flags",
	GetString = "text",
	GetFloat = "number",
}
for method, field in pairs(FIELDS) do
	CONVAR[method] = function(self) return stateOf(self, method)[field] end
end

---@return integer
function CONVAR:GetInt() return (math.modf(self:GetFloat())) end

---@return boolean
function CONVAR:GetBool() return self:GetInt() ~= 0 end

---@param flag integer
---@return boolean
function CONVAR:IsFlagSet(flag) return bit.band(self:GetFlags(), flag) ~= 0 end

---@param text string
function CONVAR:SetString(text) change(stateOf(self, "SetString"), check(text, "string", 1, "SetString")) end

---@param number number
function CONVAR:SetFloat(number) self:SetString(check(number, "number", 1, "SetFloat")) end

---@param number integer
function CONVAR:SetInt(number) self:SetString((math.modf(check(number, "number", 1, "SetInt")))) end

---@param value boolean
function CONVAR:SetBool(value) self:SetString(value and "1" or "0") end

function CONVAR:Revert() self:SetString(self:GetDefault()) end

function CONVAR:__tostring() return "ConVar [" .. stateOf(self, "__tostring").name .. "]" end

for name, method in pairs({ Number = "GetFloat", String = "GetString", Bool = "GetBool" }) do
	cvars[name] = function(variable, default)
		local convar = GetConVar(variable)
		if convar then return CONVAR[method](convar) end
		return default
	end
end

---@param name string
---@return number
function GetConVarNumber(name) return cvars.Number(name, 0) end

---@param name string
---@return string
function GetConVarString(name) return cvars.String(name, "") end

---Each entry is a function, or a function and its identifier.
---@param name string
---@param create? boolean
---@return table?
function cvars.GetConVarCallbacks(name, create)
	callbacks[name] = callbacks[name] or (create and {} or nil)
	return callbacks[name]
end

---@param name string
---@param identifier string
function cvars.RemoveChangeCallback(name, identifier)
	for index, entry in ipairs(callbacks[name] or {}) do
		if type(entry) == "table" and entry[2] == identifier then
			table.remove(callbacks[name], index)
			return
		end
	end
end

---@param name string
---@param callback function
---@param identifier? string
function cvars.AddChangeCallback(name, callback, identifier)
	if identifier then cvars.RemoveChangeCallback(name, identifier) end
	table.insert(cvars.GetConVarCallbacks(name, true), identifier and { callback, identifier } or callback)
end

---@param name string
---@param old string
---@param new string
function cvars.OnConVarChanged(name, old, new)
	for _, entry in ipairs(callbacks[name] or {}) do
		lib.protect(type(entry) == "table" and entry[1] or entry, name, old, new)
	end
end

---@param name string
---@param callback function
function concommand.Add(name, callback) commands[check(name, "string", 1, "Add"):lower()] = callback end

---@param name string
function concommand.Remove(name) commands[name:lower()] = nil end

---@return table
---@return table
function concommand.GetTable() return commands, {} end

---@param caller Player
---@param name string
---@param arguments string[]
---@param line? string
---@return boolean
function concommand.Run(caller, name, arguments, line)
	local callback = commands[name:lower()]
	if callback then callback(caller, name, arguments, line) end
	return callback ~= nil
end

---@param name string
---@param ... any
function RunConsoleCommand(name, ...)
	local arguments, convar = { ... }, GetConVar(name)
	for index, value in ipairs(arguments) do
		arguments[index] = tostring(value)
	end
	if not convar then
		lib.protect(concommand.Run, lib.client.localPlayer, name, arguments, table.concat(arguments, " "))
	elseif arguments[1] then
		convar:SetString(arguments[1])
	end
end
lib.approximate("", "RunConsoleCommand", "Takes effect at once. The engine's own commands do nothing.")
lib.inert(client, "", "AddConsoleCommand")
lib.fixed(client, "", "IsConCommandBlocked", false)

-- The engine's variables that drawing scripts read, at their defaults.
local ENGINE_VARIABLES = {
	cl_drawhud = 1,
	cl_showfps = 0,
	cl_showpos = 0,
	crosshair = 1,
	developer = 0,
	fov_desired = 75,
	fps_max = 300,
	gmod_language = "en",
	gmod_maxammo = 9999,
	gmod_suit = 0,
	host_timescale = 1,
	hostname = "Frisket",
	hud_deathnotice_time = 6,
	hud_fastswitch = 0,
	hud_quickinfo = 0,
	m_pitch = 0.022,
	m_yaw = 0.022,
	mat_antialias = 0,
	mat_dxlevel = 95,
	mat_fullbright = 0,
	mat_hdr_level = 0,
	mat_picmip = 0,
	name = "Player",
	r_3dsky = 1,
	r_drawviewmodel = 1,
	sbox_godmode = 0,
	sbox_maxprops = 200,
	sbox_noclip = 1,
	cl_drawspawneffect = 1,
	cl_playermodel = "kleiner",
	hud_saytext_time = 12,
	hud_drawhistory_time = 5,
	sv_maxvelocity = 3500,
	closecaption = 0,
	mp_timelimit = 0,
	net_graph = 0,
	r_shadows = 1,
	r_drawentities = 1,
	skill = 1,
	sbox_weapons = 1,
	sensitivity = 3,
	sv_cheats = 0,
	sv_gravity = 600,
	sv_skyname = "painted",
	viewmodel_fov = 54,
	volume = 1,
}
for name, default in pairs(ENGINE_VARIABLES) do
	CreateConVar(name, default)
end
