-- Start-up in the game's order, and the entry points with which the host sets the scene.
local lib, client = ...

local native, entries, looker = lib.native, lib.entries, client.localPlayer
local serverFiles, featured = lib.remember({}, 1), {}

---The server starts only when it is needed, and a console variable that it alone creates is such a need.
local function noteServerVariables()
	for _, name in ipairs((file.Find("autorun/server/*.lua", "LUA"))) do
		local source = file.Read("autorun/server/" .. name, "LUA") or ""
		for variable in source:gmatch("CreateConVar%s*%(%s*[\"']([^\"']+)") do
			lib.serverVariables[variable:lower()] = true
		end
	end
end

---Runs what a PATH holds: autorun files first, then entity classes.
---@param manifest table
function client.load(manifest)
	for _, class in ipairs(manifest.classes) do
		local known = lib.classFiles[class.name]
		local isSame = known and known.client == class.client and known.server == class.server
		if not isSame then lib.classFiles[class.name] = class end
	end
	for _, name in ipairs(manifest.server) do
		serverFiles[#serverFiles + 1] = name
		if lib.server then lib.server.runFile(name) end
	end
	if manifest.server[1] then noteServerVariables() end
	for _, name in ipairs(manifest.client) do
		client.runFile(name)
	end
	for _, name in ipairs(manifest.eager) do
		client.loadClass(name)
	end
end

function lib.runServerAutorun()
	for _, name in ipairs(serverFiles) do
		lib.server.runFile(name)
	end
	for _, event in ipairs({ "Initialize", "InitPostEntity" }) do
		lib.server.fire(event)
	end
end

function entries.load()
	local manifest = native.manifest()
	featured[#featured + 1] = manifest.featured
	lib.protect(client.load, manifest)
end

function entries.initialise()
	for _, event in ipairs({ "PreGamemodeLoaded", "OnGamemodeLoaded", "PostGamemodeLoaded", "Initialize" }) do
		client.fire(event)
	end
end

---@param class string
---@param origin? number[]
---@param angles? number[]
---@return string[]?
function entries.spawn(class, origin, angles)
	local others = client.otherClasses(class)
	if not others then frisket.Spawn(class, origin and Vector(unpack(origin)), angles and Angle(unpack(angles))) end
	return others
end

---@param showFeatured boolean
function entries.start(showFeatured)
	for _, class in ipairs(showFeatured and featured or {}) do
		client.spawnOnDisplay(class)
	end
	client.fire("InitPostEntity")
end

---@param code string
---@param name string
function entries.exec(code, name) RunString(code, name) end

---Moves the player so that their eyes are the camera. What is left out stays.
---@param origin? Vector
---@param angles? Angle
---@param fov? number
function frisket.SetCamera(origin, angles, fov)
	if origin then looker:SetPos(lib.check(origin, "Vector", 1, "SetCamera") - looker:GetViewOffset()) end
	if angles then
		looker:SetEyeAngles(angles)
		looker:SetAngles(Angle(0, angles.y, 0))
	end
	if fov then looker:SetFOV(fov) end
	client.lookThroughEyes()
end

---@param origin number[]
---@param angles number[]
---@param fov? number
function entries.setCamera(origin, angles, fov)
	frisket.SetCamera(Vector(unpack(origin)), Angle(unpack(angles)), fov)
end

---@param new? integer[]
---@return integer[]
function entries.vitals(new)
	local weapon = looker:GetActiveWeapon()
	local ammo = weapon:IsValid() and weapon:GetPrimaryAmmoType()
	if new then
		looker:SetHealth(new[1])
		looker:SetArmor(new[2])
	end
	if new and ammo then
		weapon:SetClip1(new[3])
		looker:SetAmmo(new[4], ammo)
	end
	local vitals =
		{ looker:Health(), looker:Armor(), ammo and weapon:Clip1() or 0, ammo and looker:GetAmmoCount(ammo) or 0 }
	for index, value in ipairs(vitals) do
		vitals[index] = value == value and math.floor(math.Clamp(value, -1e9, 1e9)) or 0
	end
	return vitals
end

client.lookThroughEyes()
