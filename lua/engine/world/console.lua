-- The console's variables. The game that hosts its own server has one console, so both realms see the same ones.

local checkpoint = require("runtime.checkpoint")
local host = require("runtime.host")
local native = require("runtime.native")

local console = {}

---@class ConVarState
---@field name string
---@field default string
---@field help string
---@field flags integer
---@field min? number
---@field max? number
---@field text string
---@field number number

---By their names in lower case.
---@type table<string, ConVarState>
console.variables = checkpoint.track({}, 2)

---The commands that each realm's scripts have added, by their names in lower case.
---@type table<RealmName, table<string, boolean?>>
console.commands = checkpoint.track({ client = {}, server = {} }, 2)

---@param variable ConVarState
---@param text string
function console.assign(variable, text)
	local number = tonumber(string.match(text, "^%s*[-+]?%d*%.?%d*[eE]?[-+]?%d*"))
		or tonumber(string.match(text, "^%s*[-+]?%d*%.?%d*"))
		or 0
	local bounded = math.min(math.max(number, variable.min or -math.huge), variable.max or math.huge)
	variable.text = bounded == number and text or tostring(bounded)
	-- A variable's value is single precision.
	variable.number = native.floatFromBytes(native.floatBytes(bounded, false))
end

---Returns the variable of this name, which is made if there is none.
---@param name string
---@param default string
---@param flags integer
---@param help? string
---@param min? number
---@param max? number
---@return ConVarState
function console.create(name, default, flags, help, min, max)
	local key = string.lower(name)
	if not console.variables[key] then
		console.variables[key] = {
			name = name,
			default = default,
			help = help or "",
			flags = flags,
			min = min,
			max = max,
			text = "",
			number = 0,
		}
		console.assign(console.variables[key], default)
	end
	return console.variables[key]
end

-- The engine's variables that scripts read, at their defaults.
local ENGINE_VARIABLES = {
	ai_disabled = 0,
	ai_ignoreplayers = 0,
	ai_serverragdolls = 0,
	cl_autowepswitch = 1,
	cl_backspeed = 10000,
	cl_defaultweapon = "weapon_smg1",
	cl_drawhud = 1,
	cl_drawspawneffect = 1,
	cl_forwardspeed = 10000,
	cl_playermodel = "kleiner",
	cl_showfps = 0,
	cl_showpos = 0,
	cl_sidespeed = 10000,
	cl_timeout = 30,
	closecaption = 0,
	crosshair = 1,
	developer = 0,
	fov_desired = 75,
	fps_max = 300,
	gmod_language = "en",
	gmod_maxammo = 9999,
	gmod_mcore_test = 0,
	gmod_suit = 0,
	host_timescale = 1,
	hostname = "Frisket",
	hud_deathnotice_time = 6,
	hud_drawhistory_time = 5,
	hud_fastswitch = 0,
	hud_quickinfo = 0,
	hud_saytext_time = 12,
	m_pitch = 0.022,
	m_yaw = 0.022,
	mat_antialias = 0,
	mat_bumpmap = 1,
	mat_dxlevel = 95,
	mat_fullbright = 0,
	mat_hdr_level = 0,
	mat_picmip = 0,
	mat_queue_mode = -1,
	mat_specular = 1,
	mat_viewportscale = 1,
	mp_falldamage = 0,
	mp_friendlyfire = 0,
	mp_timelimit = 0,
	name = "Player",
	net_graph = 0,
	phys_pushscale = 1,
	r_3dsky = 1,
	r_drawentities = 1,
	r_drawviewmodel = 1,
	r_shadows = 1,
	sbox_godmode = 0,
	sbox_maxprops = 200,
	sbox_noclip = 1,
	sbox_weapons = 1,
	sensitivity = 3,
	skill = 1,
	snd_musicvolume = 1,
	snd_mute_losefocus = 1,
	sv_allowcslua = 0,
	sv_alltalk = 0,
	sv_cheats = 0,
	sv_friction = 8,
	sv_gravity = 600,
	sv_lan = 0,
	sv_maxvelocity = 3500,
	sv_password = "",
	sv_skyname = "painted",
	sv_tags = "",
	sv_voiceenable = 1,
	viewmodel_fov = 54,
	voice_loopback = 0,
	voice_modenable = 1,
	volume = 1,
}
for name, default in next, ENGINE_VARIABLES do
	console.create(name, tostring(default), host.constants.FCVAR_CLIENTDLL)
end

return console
