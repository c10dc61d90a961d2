-- `scripted_ents` and `baseclass`: entity classes, and how they inherit.
local lib, realm = ...

local globals = realm.globals
local stored, aliases, bases = lib.remember({}, 1), lib.remember({}, 1), lib.remember({}, 2)
local tried = lib.remember({}, 1)

---The files of each mounted class, by its name. The loader fills it, for both realms.
lib.classFiles = lib.classFiles or lib.remember({}, 1)

scripted_ents, baseclass = {}, {}

local BASES_BY_TYPE = { anim = "base_anim", point = "base_point", brush = "base_brush" }

---Runs a mounted class's file, if that has not happened yet.
---@param name string
function realm.loadClass(name)
	local files = lib.classFiles[name]
	if not files or tried[name] == files then return end
	tried[name] = files
	local outer, path = globals.ENT, files[realm.isServer and "server" or "client"]
	globals.ENT = { Folder = "entities/" .. name }
	-- Without its server half an entity has no model, so there an error is an error too.
	if path then realm.runFile(path, lib.protect) end
	if type(globals.ENT) == "table" then scripted_ents.Register(globals.ENT, name) end
	globals.ENT = outer
end

---@param class table
---@param name string
function scripted_ents.Register(class, name)
	name = lib.check(name, "string", 2, "Register"):lower()
	if realm.fire("PreRegisterSENT", class, name) == false then return end
	if name ~= "base_entity" then class.Base = class.Base or BASES_BY_TYPE[class.Type] or "base_anim" end
	class.ClassName = name
	stored[name] = { t = class, Base = class.Base, type = class.Type, isBaseType = true }
	if bases[name] then baseclass.Set(name, scripted_ents.Get(name)) end
end

---@param name string
---@return table?
function scripted_ents.GetStored(name)
	name = name:lower()
	name = aliases[name] or name
	realm.loadClass(name)
	return stored[name]
end

local function inherit(class, base)
	for key, value in lib.next, base do
		if class[key] == nil then
			class[key] = value
		elseif
			key ~= "BaseClass"
			and type(class[key]) == "table"
			and type(value) == "table"
			and not getmetatable(value)
		then
			inherit(class[key], value)
		end
	end
end

local function flatten(name, descendants)
	local entry = scripted_ents.GetStored(name)
	if not entry then return nil end
	local class = table.Copy(entry.t)
	descendants[entry] = true
	if entry.Base then
		local baseEntry = scripted_ents.GetStored(entry.Base)
		local isUsable = baseEntry and not descendants[baseEntry]
		if not isUsable then
			lib.native.report(
				("the base class '%s' of '%s' was not found; using base_anim"):format(entry.Base, name),
				"missing"
			)
		end
		class.BaseClass = flatten(isUsable and entry.Base or "base_anim", descendants)
		inherit(class, class.BaseClass)
	end
	return class
end

---A copy of a class, with all that it inherits.
---@param name string
---@return table?
function scripted_ents.Get(name) return flatten(name, {}) end

---@return table
function scripted_ents.GetList() return table.Merge({}, stored, true) end

---@return table[]
function scripted_ents.GetSpawnable()
	local classes = {}
	for _, entry in pairs(stored) do
		if entry.t.Spawnable then classes[#classes + 1] = entry.t end
	end
	return classes
end

---@param name string
---@param member string
---@return any
function scripted_ents.GetMember(name, member) return (scripted_ents.Get(name) or {})[member] end

---@param name string
---@return string?
function scripted_ents.GetType(name) return scripted_ents.GetMember(name, "Type") end

---@param name string
---@param base string
---@return boolean
function scripted_ents.IsBasedOn(name, base)
	local class = scripted_ents.Get(name)
	while class and class.Base ~= base do
		class = class.BaseClass
	end
	return class ~= nil
end

---@param alias string
---@param name string
function scripted_ents.Alias(alias, name) aliases[alias] = name end

---As in the game, this also sets the base of the class being defined, and the table may be filled in later.
---@param name string
---@return table
function baseclass.Get(name)
	if type(globals.ENT) == "table" then globals.ENT.Base = name end
	if not bases[name] then
		bases[name] = {}
		baseclass.Set(name, scripted_ents.Get(name) or {})
	end
	return bases[name]
end

---@param name string
---@param class table
function baseclass.Set(name, class)
	bases[name] = table.Merge(bases[name] or {}, class, true)
	bases[name].ThisClass = name
end

local function nothing() end
local BASE = { Type = "anim", Spawnable = false, AdminOnly = false, AutomaticFrameAdvance = false }
for method in
	([[Initialize Think OnRemove OnRestore OnReloaded KeyValue AcceptInput Use OnTakeDamage PhysicsCollide PhysicsUpdate
	StartTouch Touch EndTouch StoreOutput TriggerOutput]]):gmatch("%S+")
do
	BASE[method] = nothing
end
scripted_ents.Register(BASE, "base_entity")
scripted_ents.Register({ Type = "point", Base = "base_entity" }, "base_point")
scripted_ents.Register({ Type = "brush", Base = "base_entity" }, "base_brush")
scripted_ents.Register({
	Base = "base_entity",
	Draw = function(self, flags) self:DrawModel(flags) end,
	DrawTranslucent = function(self, flags) self:Draw(flags) end,
	SetAutomaticFrameAdvance = function(self, isAutomatic) self.AutomaticFrameAdvance = isAutomatic end,
}, "base_anim")

local SANDBOX = { Base = "base_anim", BeingLookedAtByLocalPlayer = function() return false end }
AccessorFunc(SANDBOX, "overlayText", "OverlayText")
AccessorFunc(SANDBOX, "founder", "Player")
scripted_ents.Register(SANDBOX, "base_gmodentity")
lib.listedClasses.ENT = scripted_ents.Get("base_gmodentity")
