-- The scripts that the mounted addons hold, for either realm to load.

local checkpoint = require("runtime.checkpoint")

local content = {}

---@type table<ClassKind, table<string, ClassFiles?>>
content.classes = checkpoint.track({ entities = {}, weapons = {}, effects = {} }, 2)

---The autorun files that the server runs when it starts.
---@type string[]
content.serverFiles = checkpoint.track({}, 1)

---Where each of the addons' start-up scripts lies in its `lua` folder.
---@type table<string, string?>
content.places = checkpoint.track({}, 1)

---The classes of the addons that run. Those of one that is only mounted wait until they are asked for.
---@type table<ClassFiles, boolean?>
content.startsLoaded = checkpoint.track({}, 1)

---The weapons that have been in a hand, and the effects that have been played.
---@type table<ClassKind, table<string, boolean?>>
content.used = { weapons = {}, effects = {}, entities = {} }

---@type ChosenGamemode
content.gamemode = checkpoint.track({ name = "sandbox", isBackdrop = false }, 1)

---A folder with no file of a class only adds to it, as an addon's tools do to `gmod_tool`.
---@param class ClassFiles?
---@return boolean
local function hasFiles(class) return class ~= nil and (class.client or class.server) ~= nil end

---A class replaces an earlier one of its name.
---@param classes ClassFiles[]
---@param startsLoaded boolean
function content.addClasses(classes, startsLoaded)
	for _, class in ipairs(classes) do
		local known = content.classes[class.kind][class.name]
		local isSame = known and known.client == class.client and known.server == class.server
		local kept = known and (isSame or not hasFiles(class)) and known or class
		content.classes[class.kind][class.name] = kept
		if startsLoaded then content.startsLoaded[kept] = true end
	end
end

---A gamemode's classes give way to those of addons, and of the gamemodes that derive from it.
---@param classes ClassFiles[]
function content.addGamemodeClasses(classes)
	for _, class in ipairs(classes) do
		if not hasFiles(content.classes[class.kind][class.name]) then content.addClasses({ class }, true) end
	end
end

return content
