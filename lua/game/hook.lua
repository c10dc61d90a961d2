-- `hook` and the gamemode behind it.
local lib, realm = ...

local scoped = lib.scoped
local events = lib.remember({}, 2)

realm.protect = realm.isServer and lib.protectServer or lib.protect

hook, gamemode, gmod = {}, {}, {}

GAMEMODE =
	lib.remember({ Name = "Sandbox", FolderName = "sandbox", Folder = "gamemodes/sandbox", IsSandboxDerived = true }, 1)
GM = GAMEMODE

---Like the game's, it complains about a bad argument without raising an error.
---@param event string
---@param identifier any
---@param callback function
function hook.Add(event, identifier, callback)
	local kind = type(identifier)
	local isObject = (kind == "table" or TypeID(identifier) >= TYPE_USERDATA) and kind ~= "thread" and identifier.IsValid
	local position, wanted, given
	if type(event) ~= "string" then
		position, wanted, given = 1, "string", event
	elseif kind ~= "string" and not isObject then
		position, wanted, given = 2, "string", identifier
	elseif type(callback) ~= "function" then
		position, wanted, given = 3, "function", callback
	else
		events[event] = events[event] or {}
		events[event][identifier] = callback
		return
	end
	ErrorNoHaltWithStack(("bad argument #%d to 'Add' (%s expected, got %s)"):format(position, wanted, type(given)))
end

---@param event string
---@param identifier any
function hook.Remove(event, identifier)
	if events[event] and identifier ~= nil then events[event][identifier] = nil end
end

---@return table
function hook.GetTable() return events end

---The first hook to return anything but nil ends the event. An error abandons it.
---@param event string
---@param fallback? table
---@param ... any
---@return any
function hook.Call(event, fallback, ...)
	local callbacks = events[event]
	if callbacks then
		for identifier, callback in pairs(callbacks) do
			local a, b, c, d, e, f
			if type(identifier) == "string" then
				a, b, c, d, e, f = scoped(event, callback, ...)
			elseif IsValid(identifier) then
				a, b, c, d, e, f = scoped(event, callback, identifier, ...)
			else
				callbacks[identifier] = nil
			end
			if a ~= nil then return a, b, c, d, e, f end
		end
	end
	if fallback and fallback[event] then return scoped(event, fallback[event], fallback, ...) end
end
lib.approximate(
	"hook.",
	"Call Run",
	"An event's hooks run in the order of their names; in the game the order is arbitrary."
)

---@param event string
---@param ... any
---@return any
function hook.Run(event, ...) return hook.Call(event, GAMEMODE, ...) end
gamemode.Call = hook.Run

---@return table
function gmod.GetGamemode() return GAMEMODE end

local function callHooks(event, ...) return hook.Call(event, GAMEMODE, ...) end

---Runs an event as the engine does: through whatever `hook.Call` now is, and protected.
---@param event string
---@param ... any
---@return any
function realm.fire(event, ...) return select(2, realm.protect(callHooks, event, ...)) end

for _, event in ipairs({ "HUDShouldDraw", "PostProcessPermitted" }) do
	GAMEMODE[event] = function() return true end
end
-- Addons call the gamemode's own drawing, which here is nothing: Frisket draws no HUD of its own.
local DRAWN = "Think HUDPaint HUDPaintBackground HUDDrawTargetID HUDDrawPickupHistory HUDDrawScoreBoard DrawDeathNotice"
for event in DRAWN:gmatch("%S+") do
	GAMEMODE[event] = function() end
end
