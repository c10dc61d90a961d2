-- The scripts that the mounted addons hold, for either realm to load.

local checkpoint = require("runtime.checkpoint")

local content = {}

---@type table<ClassKind, table<string, ClassFiles?>>
content.classes = checkpoint.track({ entities = {}, weapons = {}, effects = {} }, 2)

---The autorun files that the server runs when it starts.
---@type string[]
content.serverFiles = checkpoint.track({}, 1)

---@param kind ClassKind
---@param classes ClassFiles[]
function content.addClasses(kind, classes)
	for _, class in ipairs(classes) do
		local known = content.classes[kind][class.name]
		local isSame = known and known.client == class.client and known.server == class.server
		if not isSame then content.classes[kind][class.name] = class end
	end
end

return content
