-- The parts of `util` that ask about models.

local check = require("runtime.arguments").check
local native = require("runtime.native")
local rigs = require("engine.world.rigs")

---@class (partial) UtilLibrary
local util = {}

---The choice in each body group. A number holds them as digits, each in the base of its group's size.
---@param rig Rig
---@param mask number|string
---@return integer[]
local function choicesIn(rig, mask)
	local choices = {}
	for position, group in ipairs(rig.bodyGroups) do
		local count = math.max(#group.choices, 1)
		if type(mask) == "string" then
			choices[position] = (tonumber(string.sub(mask, position, position), 36) or 0) % count
		else
			choices[position], mask = math.floor(mask) % count, mask / count
		end
	end
	return choices
end

---Each bone's matrix leads from the vertices' space to its own.
---@api shared approximate The finest level of detail, without tangents. A missing model gives the placeholder's.
---@param path string
---@param _ integer? The level of detail.
---@param mask? number|string
---@return { material: string, verticies: any[], triangles: any[] }[]?
---@return table<integer, { parent: integer, matrix: VMatrix }>?
function util.GetModelMeshes(path, _, mask)
	path = check(path, "string", 1, "GetModelMeshes")
	if path == "" then return nil end
	local model = native.SetModel(path)
	local rig, meshes, bindPose = rigs.ofModel(model), {}, {}
	mask = type(mask) == "string" and mask or check(mask or 0, "number", 3, "GetModelMeshes")
	for position, mesh in ipairs(native.modelMeshes(model.id, choicesIn(rig, mask))) do
		local triangles = {}
		for corner, index in ipairs(mesh.indices) do
			triangles[corner] = mesh.vertices[index]
		end
		meshes[position] = { material = mesh.material, verticies = mesh.vertices, triangles = triangles }
	end
	for position, bone in ipairs(rig.bones) do
		bindPose[position - 1] = { parent = bone.parent, matrix = native.Matrix(bone.inverseBind) }
	end
	return meshes, bindPose
end

---@api shared exact
---@param name string
---@return integer
function util.GetActivityIDByName(name)
	return rigs.activityNamed(check(name, "string", 1, "GetActivityIDByName")) or -1
end

---@api shared exact
---@param activity integer
---@return string?
function util.GetActivityNameByID(activity)
	return rigs.nameOfActivity(check(activity, "number", 1, "GetActivityNameByID"))
end

return util
