-- Material proxies that are written in Lua. As in the game, they run whenever their material is bound.

local checkpoint = require("runtime.checkpoint")
local errors = require("runtime.errors")
local events = require("engine.events")
local native = require("runtime.native")

local proxies = {}

---The proxies of each material, by its number.
---@type table<integer, ScriptedProxy[]>
local listed = {}
---What has become of each use of a proxy, by the name that `matproxy` knows it under.
---@type table<string, "started"|"skipped">
local progress = checkpoint.track({}, 1)
---A proxy may draw with its own material.
---@type table<integer, boolean>
local isBinding = {}

---@param proxy ScriptedProxy
---@param use string
---@param entity? Entity
local function run(proxy, use, entity)
	if progress[use] ~= "started" then
		local isKnown = events.libraryFunction("matproxy", "ShouldOverrideProxy")
		if isKnown and isKnown(proxy.name) then
			progress[use] = "started"
			assert(events.libraryFunction("matproxy", "Init"))(proxy.name, use, proxy.material, proxy.values)
		else
			if not progress[use] then
				local message = "the material '%s' has the proxy '%s', which Frisket does not run"
				native.report(string.format(message, proxy.material:GetName(), proxy.name), "proxy")
			end
			progress[use] = "skipped"
			return
		end
	end
	assert(events.libraryFunction("matproxy", "Call"))(use, proxy.material, entity)
end

---@param material? IMaterial
---@param entity? Entity What is about to be drawn with it.
function proxies.bind(material, entity)
	local number = material and native.proxiedNumber(material)
	if not material or not number or isBinding[number] then return end
	listed[number] = listed[number] or native.scriptedProxies(material)
	isBinding[number] = true
	for index, proxy in ipairs(listed[number]) do
		errors.protect(run, proxy, string.format("%s %d %d", proxy.name, number, index), entity)
	end
	isBinding[number] = nil
end

---Binds the materials that an entity's model is about to be drawn with.
---@param entity Entity
---@param state EntityState
---@param model ModelInfo
function proxies.bindModel(entity, state, model)
	if state.material then return proxies.bind(state.material, entity) end
	for _, name in ipairs(model.proxied) do
		proxies.bind(native.Material(name), entity)
	end
	for _, sub in ipairs(state.subMaterials) do
		proxies.bind(sub.material, entity)
	end
end

return proxies
