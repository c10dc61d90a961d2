---@meta runtime.host
-- What the host hands to boot.lua. The loader gives it to whoever imports this name.

---@alias RealmName "client"|"server"
---@alias Metatable table<string, any>

---The functions and values that one module declares for a realm, in one library or class.
---@class Declared
---@field module? string None for the bindings, which come first.
---@field prefix string Such as `render.` or `Entity:`. Empty for globals.
---@field keys string[]

---@class Host
---@field hasStage boolean
---@field epoch number The Unix time at which the clock reads zero.
---@field hasStandardLibrary boolean
---@field hasGame boolean Whether the game's own Lua takes the standard library's place.
---@field isTesting boolean
---@field isTestingServer boolean Whether cases run on the server unless they say otherwise.
---@field isMeasuringCoverage boolean
---@field natives table<string, function> The bindings, by name.
---@field metatables table<RealmName, table<string, Metatable>> Those that the bindings give their userdata.
---@field declarations table<RealmName, Declared[]> What each realm's scripts get.
---@field constants table<string, integer> The engine's constants.
local host = {}

return host
