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

---@param kind ClassKind
---@param classes ClassFiles[]
---@param startsLoaded boolean
function content.addClasses(kind, classes, startsLoaded)
	for _, class in ipairs(classes) do
		local known = content.classes[kind][class.name]
		-- A folder with no file of a class only adds to it, as an addon's tools do to `gmod_tool`.
		local isEmpty = not class.client and not class.server
		local isSame = known and (isEmpty or known.client == class.client and known.server == class.server)
		if not isSame then content.classes[kind][class.name] = class end
		if startsLoaded then content.startsLoaded[isSame and known or class] = true end
	end
end

return content
